"""Humid air as on the h–d chart. d is in kg of water per kg of dry air, and h in J per kg of dry air."""

from problem_bank.errors import UnsolvableError
from problem_bank.properties.fluids import water_saturation_pressure
from problem_bank.solvers.registry import solver
from problem_bank.text import Text

WATER_TO_AIR = 0.622  # the ratio of their molar masses
AIR_CP = 1005.0
VAPOUR_CP = 1860.0
LATENT_HEAT = 2501e3  # at 0 °C


@solver(symbol="p_s")
def vapour_saturation_pressure(t: float) -> float:
    """[Pa] at t [°C]; over ice below 0 °C."""
    return water_saturation_pressure(t)


@solver(shows="0.622 * phi * vapour_saturation_pressure(t) / (p - phi * vapour_saturation_pressure(t))")
def moisture_content(t: float, phi: float, p: float) -> float:
    """d at t [°C], a relative humidity phi (a fraction) and a total pressure p [Pa]."""
    vapour = phi * water_saturation_pressure(t)
    if vapour >= p:
        raise UnsolvableError(Text("тиск пари перевищує тиск повітря", "the vapour's pressure exceeds the air's"))
    return WATER_TO_AIR * vapour / (p - vapour)


@solver(shows="d * p / ((0.622 + d) * vapour_saturation_pressure(t))")
def relative_humidity(t: float, d: float, p: float) -> float:
    """A fraction, at t [°C] and a total pressure p [Pa]; above 1 the air is foggy."""
    return d * p / ((WATER_TO_AIR + d) * water_saturation_pressure(t))


@solver(shows="1005 * t + d * (2501e3 + 1860 * t)")
def humid_enthalpy(t: float, d: float) -> float:
    return AIR_CP * t + d * (LATENT_HEAT + VAPOUR_CP * t)


@solver(shows="(h - 1005 * t) / (2501e3 + 1860 * t)")
def moisture_at_enthalpy(t: float, h: float) -> float:
    """d where the isotherm t [°C] meets the line of enthalpy h."""
    return (h - AIR_CP * t) / (LATENT_HEAT + VAPOUR_CP * t)


@solver(shows="1 + 2880 * (d - d_w) / dt")
def frost_factor(d: float, d_w: float, dt: float) -> float:
    """How many times frost raises convection to a wall dt [K] colder than the air; d_w is saturated at the wall."""
    return 1 + 2880 * (d - d_w) / dt
