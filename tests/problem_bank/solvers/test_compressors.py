import pytest
from fluids.compressible import isothermal_work_compression
from scipy.integrate import quad

from problem_bank.solvers.compressors import compressor_work, isothermal_compressor_work, stage_count

R, T, P = 287.0, 300.0, 1e5


@pytest.mark.parametrize("n", [1.001, 1.2, 1.4])
def test_a_compressor_spends_the_integral_of_v_dp(n):
    def volume(p):
        return R * T / P * (P / p) ** (1 / n)

    area, _ = quad(volume, P, 8 * P)
    assert compressor_work(R, T, 8 * P * volume(8 * P) / R, n) == pytest.approx(area)


def test_isothermal_work_agrees_with_fluids():
    for_a_mole = isothermal_work_compression(P, 8 * P, T)
    assert isothermal_compressor_work(R, T, 8) == pytest.approx(for_a_mole / 0.02897, rel=1e-4)


@pytest.mark.parametrize(("ratio", "stages"), [(2, 1), (5, 1), (5.01, 2), (125, 3), (126, 4)])
def test_stages_that_may_each_raise_the_pressure_five_times(ratio, stages):
    assert stage_count(ratio, 5) == stages
