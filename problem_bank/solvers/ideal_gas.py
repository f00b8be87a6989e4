"""The ideal gas: its constants, its state and its polytropic processes."""

import math

from problem_bank.properties import gases
from problem_bank.properties.fluids import condensation_pressure
from problem_bank.properties.source import Source
from problem_bank.solvers.registry import NORMAL_PRESSURE, UNIVERSAL_GAS_CONSTANT, solver

MANY_ATOMS = 3


@solver(symbol="μ")
def molar_mass(source: Source, gas: str) -> float:
    """[kg/kmol], of `air` or of a formula such as `CO2`: whole numbers, except under the exact reading."""
    return source.molar_mass(gas)


@solver(symbol="N")
def atomicity(gas: str) -> float:
    """1, 2, or 3 for three atoms and more. Air counts as diatomic."""
    return 2.0 if gas == gases.AIR else float(min(sum(gases.atoms(gas).values()), MANY_ATOMS))


@solver(symbol="condenses")
def condenses(gas: str, t: float, p: float) -> float:
    """True where the real substance is no gas at t [°C] and p [Pa]."""
    return float(p > condensation_pressure(gas, t))


@solver(shows="R_universal / mu")
def gas_constant(mu: float) -> float:
    """R [J/(kg·K)] from the molar mass [kg/kmol]."""
    return UNIVERSAL_GAS_CONSTANT / mu


@solver(shows="p / (R * T)")
def gas_density(p: float, R: float, T: float) -> float:
    """[kg/m³] at p [Pa] and T [K]."""
    return p / (R * T)


@solver(shows="R * T / p")
def gas_volume(p: float, R: float, T: float) -> float:
    """Specific volume [m³/kg] at p [Pa] and T [K]."""
    return R * T / p


@solver(shows="p * V / (R * T)")
def gas_mass(p: float, V: float, R: float, T: float) -> float:
    """[kg] in V [m³] at p [Pa] and T [K]."""
    return p * V / (R * T)


@solver(shows="R * T / v")
def gas_pressure(v: float, R: float, T: float) -> float:
    """[Pa] at the specific volume v [m³/kg] and T [K]."""
    return R * T / v


@solver(shows="cp * ln(T / kelvin(0)) - R * ln(p / p_normal)")
def gas_entropy(source: Source, cp: float, R: float, T: float, p: float) -> float:
    """[J/(kg·K)], counted from normal conditions, for a constant cp [J/(kg·K)]."""
    return cp * math.log(T / source.zero_celsius) - R * math.log(p / NORMAL_PRESSURE)


@solver(shows="T * ratio ** (n - 1)")
def temperature_by_volumes(T: float, ratio: float, n: float) -> float:
    """[K] after a polytropic change (n = k on an adiabat) from T [K]; `ratio` is the volume before over that after."""
    return T * math.pow(ratio, n - 1)


@solver(shows="T * ratio ** ((n - 1) / n)")
def temperature_by_pressures(T: float, ratio: float, n: float) -> float:
    """[K] after a polytropic change from T [K]; `ratio` is the pressure after over that before."""
    return T * math.pow(ratio, (n - 1) / n)


@solver(shows="p * ratio ** n")
def pressure_by_volumes(p: float, ratio: float, n: float) -> float:
    """[Pa] after a polytropic change from p [Pa]; `ratio` is the volume before over that after."""
    return p * math.pow(ratio, n)


@solver(shows="(p_1 * v_1 - p_2 * v_2) / (n - 1)")
def polytropic_work(p_1: float, v_1: float, p_2: float, v_2: float, n: float) -> float:
    """Work done by the gas, in J/kg for specific volumes and in J for whole ones; n ≠ 1."""
    return (p_1 * v_1 - p_2 * v_2) / (n - 1)


@solver(shows="p_1 * v_1 * ln(v_2 / v_1)")
def isothermal_work(p_1: float, v_1: float, v_2: float) -> float:
    """Work done by the gas, in J/kg for specific volumes and in J for whole ones."""
    return p_1 * v_1 * math.log(v_2 / v_1)


@solver(shows="c_2 * t_2 - c_1 * t_1")
def heat_by_mean_capacities(c_1: float, t_1: float, c_2: float, t_2: float) -> float:
    """Heat to go from t_1 to t_2 [°C], where c_1 and c_2 are the mean capacities from 0 °C to each."""
    return c_2 * t_2 - c_1 * t_1


@solver(shows="p * ratio ** (n / (n - 1))")
def pressure_by_temperatures(p: float, ratio: float, n: float) -> float:
    """[Pa] after a polytropic change from p [Pa]; `ratio` is the absolute temperature after over that before; n ≠ 1."""
    return p * math.pow(ratio, n / (n - 1))


@solver(shows="v * ratio ** (1 / n)")
def volume_by_pressures(v: float, ratio: float, n: float) -> float:
    """The volume after a polytropic change from v, in its unit; `ratio` is the pressure before over that after."""
    return v * math.pow(ratio, 1 / n)


@solver(shows="R / (k - 1)")
def isochoric_capacity(R: float, k: float) -> float:
    """cv [J/(kg·K)] by Mayer's relation, from R [J/(kg·K)] and k = cp/cv > 1."""
    return R / (k - 1)


@solver(shows="cv * (n - k) / (n - 1)")
def polytropic_capacity(cv: float, k: float, n: float) -> float:
    """The heat capacity along a polytrope with n ≠ 1, in the unit of cv; negative for 1 < n < k."""
    return cv * (n - k) / (n - 1)
