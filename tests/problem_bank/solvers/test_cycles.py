"""Each closed formula against the heats of its cycle, walked corner by corner from T = 1 with cv = 1."""

import pytest

from problem_bank.solvers import cycles

K = 1.4


def piston_engine(eps, lam, rho):
    compressed = eps ** (K - 1)
    hottest = compressed * lam * rho
    expanded = hottest * (rho / eps) ** (K - 1)
    return 1 - (expanded - 1) / (compressed * (lam - 1) + K * (hottest - compressed * lam))


@pytest.mark.parametrize("eps", [6, 16])
def test_piston_engines(eps):
    assert cycles.otto_efficiency(eps, K) == pytest.approx(piston_engine(eps, 3, 1))
    assert cycles.diesel_efficiency(eps, 2, K) == pytest.approx(piston_engine(eps, 1, 2))
    assert cycles.dual_efficiency(eps, 1.6, 1.4, K) == pytest.approx(piston_engine(eps, 1.6, 1.4))


@pytest.mark.parametrize("beta", [4, 12])
def test_gas_turbines(beta):
    compressed = beta ** ((K - 1) / K)
    hottest = 2 * compressed
    after_isobar, after_isochore = (hottest / ratio ** ((K - 1) / K) for ratio in (beta, 2 * beta))
    assert cycles.brayton_efficiency(beta, K) == pytest.approx(1 - (after_isobar - 1) / (hottest - compressed))
    assert cycles.humphrey_efficiency(beta, 2, K) == pytest.approx(
        1 - K * (after_isochore - 1) / (hottest - compressed)
    )


def test_efficiencies_that_the_problem_book_prints():
    assert cycles.otto_efficiency(7.5, 1.41) == pytest.approx(0.562, abs=5e-4)
    assert cycles.diesel_efficiency(16.495, 2.676, 1.41) == pytest.approx(0.597, abs=5e-4)


def test_a_carnot_cycle_makes_no_entropy_in_either_direction():
    assert (1 - cycles.carnot_efficiency(300, 800)) / 300 == pytest.approx(1 / 800)
    cop = cycles.carnot_cop(250, 300)
    assert cop / 250 == pytest.approx((cop + 1) / 300)
