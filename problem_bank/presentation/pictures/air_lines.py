"""The h–d chart of humid air in its oblique form: the 0 °C isotherm is level, and lines of h fall to the right."""

from problem_bank.presentation import palette
from problem_bank.presentation.pictures.pen import XY
from problem_bank.presentation.pictures.plot import Plot, multiples, round_step
from problem_bank.presentation.wording import unit_of, with_unit
from problem_bank.properties.fluids import water_saturation_pressure
from problem_bank.solvers.humid_air import AIR_CP, LATENT_HEAT, WATER_TO_AIR, humid_enthalpy

HUMIDITIES = (0.05, 0.1, 0.2, 0.4, 0.6)
SAMPLES = 48
HOTTEST_CURVE = 200.0
HUMIDITY_COLOUR, ENTHALPY_COLOUR = "#5b8fb9", "#cf8a6c"


def oblique(point: XY) -> XY:
    """Where (d, h) lies on the chart. The height is the temperature of dry air at that level."""
    d, h = point
    return d, (h - LATENT_HEAT * d) / AIR_CP


def draw_air_chart(plot: Plot, pressure: float) -> None:
    sides = (plot.x.low, plot.x.high)
    for t in plot.y.ticks:
        plot.curve([oblique((d, humid_enthalpy(t, d))) for d in sides], palette.RULE, 0.13)
    plot.isoline(_humidity_line(plot, 1.0, pressure), palette.MUTED, "φ = " + with_unit("100", "%"), 0.6)
    plot.curve(_humidity_line(plot, 1.0, pressure), palette.MUTED, 0.3)
    for phi in HUMIDITIES:
        plot.isoline(_humidity_line(plot, phi, pressure), HUMIDITY_COLOUR, with_unit(plot.number(100 * phi), "%"), 0.9)
    least, most = AIR_CP * plot.y.low + LATENT_HEAT * sides[0], AIR_CP * plot.y.high + LATENT_HEAT * sides[1]
    for h in multiples(least, most, round_step(most - least, 10)):
        label = "h = " + with_unit(plot.number(h / 1000), unit_of("kJ/kg", plot.language))
        plot.isoline([oblique((d, h)) for d in sides], ENTHALPY_COLOUR, label, 0.3, dashed=True)


def _humidity_line(plot: Plot, phi: float, pressure: float) -> list[XY]:
    low, high = max(plot.y.low - 5, -100), min(plot.y.high + 5, HOTTEST_CURVE)
    points = []
    for t in (low + (high - low) * index / SAMPLES for index in range(SAMPLES + 1)):
        vapour = phi * water_saturation_pressure(t)
        if vapour < 0.9 * pressure:
            d = WATER_TO_AIR * vapour / (pressure - vapour)
            points.append(oblique((d, humid_enthalpy(t, d))))
    return points
