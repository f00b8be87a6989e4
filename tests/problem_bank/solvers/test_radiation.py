import ht
import pytest

from problem_bank.solvers import radiation


def test_the_flux_agrees_with_ht():
    assert radiation.radiant_flux(0.93, 840, 390) == pytest.approx(ht.q_rad(0.93, 840, 390), rel=1e-4)


def test_parallel_plates_pass_the_sum_of_all_reflections():
    absorbed = sum(0.8 * 0.6 * (0.2 * 0.4) ** bounces for bounces in range(30))
    assert radiation.parallel_emissivity(0.8, 0.6) == pytest.approx(absorbed)


def test_an_enclosed_body_obeys_the_radiosity_balance():
    eps_1, eps_2, view = 0.9, 0.5, 0.25  # the body is all that the shell sees in a quarter of its view
    body = shell = 0.0
    for _ in range(200):
        body = eps_1 + (1 - eps_1) * shell
        shell = (1 - eps_2) * (view * body + (1 - view) * shell)
    assert radiation.enclosed_emissivity(eps_1, eps_2, 1, 4) == pytest.approx(body - shell)


def test_a_vast_shell_acts_as_a_black_one():
    assert radiation.enclosed_emissivity(0.45, 0.1, 1, 1e9) == pytest.approx(0.45)


def test_a_radiation_coefficient_is_the_emissivity_times_the_black_bodys():
    expected = ht.q_rad(2.09 / 5.670374, 363, 293)
    assert radiation.radiant_flux_by_coefficient(2.09, 363, 293) == pytest.approx(expected, rel=1e-5)
