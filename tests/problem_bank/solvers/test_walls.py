import math

import ht
import pytest

from problem_bank.solvers import walls


def test_a_plane_layer_agrees_with_ht():
    assert walls.layer_resistance(0.38, 0.7) == pytest.approx(ht.k_to_R(0.7, 0.38))


def test_the_face_between_fireclay_and_diatomite_is_as_the_book_prints():
    assert walls.temperature_behind(1300, 1841, 0.46, 2.6) == pytest.approx(974, abs=0.5)


def test_a_cylindrical_layer_agrees_with_ht():
    assert walls.cylinder_resistance(0.108, 0.268, 0.058) == pytest.approx(ht.R_cylinder(0.108, 0.268, 0.058, 1.0))


def test_a_lagged_pipe_loses_what_ht_says():
    expected = ht.cylindrical_heat_transfer(Ti=507, To=308, hi=465, ho=5.8, Di=0.1, ts=[0.004, 0.08], ks=[52, 0.058])
    resistance = (
        walls.cylinder_surface_resistance(0.1, 465)
        + walls.cylinder_resistance(0.1, 0.108, 52)
        + walls.cylinder_resistance(0.108, 0.268, 0.058)
        + walls.cylinder_surface_resistance(0.268, 5.8)
    )
    assert (507 - 308) / resistance == pytest.approx(expected["Q"])


def test_a_tube_coefficient_is_on_the_inner_surface():
    expected = ht.cylindrical_heat_transfer(Ti=350, To=300, hi=3000, ho=800, Di=0.02, ts=[0.0025], ks=[45])
    assert walls.tube_coefficient(3000, 800, 0.02, 0.025, 45) == pytest.approx(expected["U_inner"])


def test_a_very_wide_tube_is_a_plane_wall():
    plane = walls.plane_wall_coefficient(3000, walls.layer_resistance(0.005, 45), 800)
    assert walls.tube_coefficient(3000, 800, 100, 100.01, 45) == pytest.approx(plane, rel=1e-3)


def test_fins_act_as_a_larger_coefficient_on_their_side():
    per_smooth_area = 2.18 * walls.finned_wall_coefficient(2326, 1e-4, 186, 2.18)
    assert per_smooth_area == pytest.approx(walls.plane_wall_coefficient(2326, 1e-4, 2.18 * 186))


@pytest.mark.parametrize("factor", [0.98, 1.02])
def test_a_coating_resists_least_at_its_critical_diameter(factor):
    def resistance(d):
        return ht.R_cylinder(0.11, d, 0.66, 1.0) + 1 / (10.5 * math.pi * d)

    critical = walls.critical_diameter(0.66, 10.5)
    assert resistance(critical) < resistance(factor * critical)
