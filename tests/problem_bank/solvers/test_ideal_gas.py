import math

import pytest
from fluids.compressible import isentropic_T_rise_compression
from scipy.integrate import quad

from problem_bank.errors import UnsolvableError
from problem_bank.properties.source import Reading, Source
from problem_bank.solvers import ideal_gas

R, K = 287.0, 1.4
CV, CP = 717.5, 1004.5
P1, T1, V1 = 1e5, 300.0, 0.861
exponents = pytest.mark.parametrize("n", [0.8, 1.2, K, 1.67])


@pytest.mark.parametrize(("gas", "whole", "exact"), [("air", 29, 28.97), ("CO2", 44, 44.01), ("H2", 2, 2.016)])
def test_molar_masses_follow_the_reading(gas, whole, exact):
    assert ideal_gas.molar_mass(Source(), gas) == whole
    assert ideal_gas.molar_mass(Source(Reading.EXACT), gas) == pytest.approx(exact, rel=1e-4)


def test_an_unknown_gas_is_named():
    with pytest.raises(UnsolvableError) as caught:
        ideal_gas.molar_mass(Source(), "steam")
    assert "steam" in caught.value.message.en


@pytest.mark.parametrize(("gas", "atoms"), [("He", 1), ("air", 2), ("CO", 2), ("H2O", 3), ("CH4", 3)])
def test_atomicity(gas, atoms):
    assert ideal_gas.atomicity(gas) == atoms


@pytest.mark.parametrize(("gas", "t", "liquid"), [("H2O", 95, True), ("H2O", 105, False), ("N2", 20, False)])
def test_what_condenses_at_atmospheric_pressure(gas, t, liquid):
    assert bool(ideal_gas.condenses(gas, t, 101325)) is liquid


def test_a_kilomole_at_normal_conditions_fills_the_molar_volume():
    oxygen = ideal_gas.gas_constant(32)
    assert ideal_gas.gas_mass(101325, 22.414, oxygen, 273.15) == pytest.approx(32, rel=1e-4)
    assert ideal_gas.gas_density(101325, oxygen, 273.15) == pytest.approx(1.428, rel=1e-3)
    assert ideal_gas.gas_volume(101325, oxygen, 273.15) == pytest.approx(22.414 / 32, rel=1e-4)
    assert ideal_gas.gas_pressure(22.414 / 32, oxygen, 273.15) == pytest.approx(101325, rel=1e-4)


def test_entropy_starts_at_normal_conditions_and_keeps_along_an_adiabat():
    def entropy(T, p):
        return ideal_gas.gas_entropy(Source(), CP, R, T, p)

    assert entropy(273, 101325) == 0
    assert entropy(isentropic_T_rise_compression(T1, P1, 8 * P1, K), 8 * P1) == pytest.approx(entropy(T1, P1))
    assert entropy(T1, P1 / 2) - entropy(T1, P1) == pytest.approx(198.93, rel=1e-4)


@exponents
def test_every_relation_of_a_polytrope_leads_to_the_same_state(n):
    v2 = V1 / 5
    p2 = P1 * V1**n / v2**n
    T2 = p2 * v2 / R
    assert ideal_gas.pressure_by_volumes(P1, 5, n) == pytest.approx(p2)
    assert ideal_gas.pressure_by_temperatures(P1, T2 / T1, n) == pytest.approx(p2)
    assert ideal_gas.temperature_by_volumes(T1, 5, n) == pytest.approx(T2)
    assert ideal_gas.temperature_by_pressures(T1, p2 / P1, n) == pytest.approx(T2)
    assert ideal_gas.volume_by_pressures(V1, P1 / p2, n) == pytest.approx(v2)


@exponents
def test_work_is_the_area_under_the_polytrope_and_heat_closes_the_first_law(n):
    v2, p2 = 3 * V1, P1 / 3**n
    rise = p2 * v2 / R - T1
    area, _ = quad(lambda v: P1 * (V1 / v) ** n, V1, v2)
    assert ideal_gas.polytropic_work(P1, V1, p2, v2, n) == pytest.approx(area)
    assert ideal_gas.polytropic_capacity(CV, K, n) * rise == pytest.approx(CV * rise + area, abs=1e-6)


def test_isothermal_work_is_the_area_under_the_isotherm():
    assert ideal_gas.isothermal_work(P1, V1, V1 / math.e) == pytest.approx(-R * T1)


def test_heat_capacities_of_a_diatomic_gas():
    assert ideal_gas.isochoric_capacity(R, K) == pytest.approx(5 / 2 * R)
    assert ideal_gas.polytropic_capacity(CV, K, 0) == pytest.approx(7 / 2 * R)


def test_mean_capacities_give_the_integral_of_the_true_one():
    heat, _ = quad(lambda t: 1000 + 0.2 * t, 200, 900)
    assert ideal_gas.heat_by_mean_capacities(1020, 200, 1090, 900) == pytest.approx(heat)
