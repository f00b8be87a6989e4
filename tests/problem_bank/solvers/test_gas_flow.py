import pytest
from fluids.compressible import P_critical_flow

from problem_bank.solvers.gas_flow import critical_pressure_ratio, gas_jet_velocity


@pytest.mark.parametrize("k", [1.3, 1.4, 1.66])
def test_the_critical_ratio_agrees_with_fluids(k):
    assert critical_pressure_ratio(k) == pytest.approx(P_critical_flow(1.0, k))


def test_the_critical_jet_moves_at_the_local_speed_of_sound():
    # Air from 300 K cools to 250 K in the throat, where sound travels at √(1.4·287·250) = 316.9 m/s.
    assert gas_jet_velocity(1.4, 287, 300, critical_pressure_ratio(1.4)) == pytest.approx(316.9, abs=0.1)


def test_a_small_drop_gives_bernoullis_speed():
    density = 1e5 / (287 * 300)
    assert gas_jet_velocity(1.4, 287, 300, 0.9999) == pytest.approx((2 * 10 / density) ** 0.5, rel=1e-4)
