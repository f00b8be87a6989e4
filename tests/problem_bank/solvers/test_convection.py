import math

import fluids
import ht
import pytest

from problem_bank.solvers import convection

AIR_PRANDTL = 0.7


def test_similarity_numbers_agree_with_fluids():
    assert convection.reynolds(12, 0.3, 79.38e-6) == pytest.approx(fluids.Reynolds(V=12, D=0.3, nu=79.38e-6))
    expected = fluids.Grashof(L=0.2, beta=0.0033, T1=673, T2=303, nu=16e-6, g=9.81)
    assert convection.grashof(0.0033, 370, 0.2, 16e-6) == pytest.approx(expected)
    assert convection.film_coefficient(fluids.Nusselt(h=18.3, L=0.3, k=0.0574), 0.0574, 0.3) == pytest.approx(18.3)


def test_the_equivalent_diameter_of_a_round_pipe_is_its_bore():
    assert convection.equivalent_diameter(math.pi * 0.05**2 / 4, math.pi * 0.05) == pytest.approx(0.05)


@pytest.mark.parametrize("Re", [1e4, 5e4, 3e5])
@pytest.mark.parametrize("Pr", [0.7, 3, 7])
def test_turbulent_flow_is_within_the_scatter_of_dittus_boelter(Re, Pr):
    expected = ht.turbulent_Dittus_Boelter(Re, Pr)
    assert convection.turbulent_tube_nusselt(Re, Pr, Pr) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("Re", [3000, 5000, 9000])
def test_transitional_flow_is_within_the_scatter_of_gnielinski(Re):
    expected = ht.turbulent_Gnielinski(Re, 5, fluids.friction_factor(Re))
    assert convection.transitional_tube_nusselt(Re, 5, 5) == pytest.approx(expected, rel=0.3)


def test_the_transitional_law_meets_the_turbulent_one():
    turbulent = convection.turbulent_tube_nusselt(1e4, 5, 3)
    assert convection.transitional_tube_nusselt(1e4, 5, 3) == pytest.approx(turbulent, rel=0.08)


def test_a_wall_with_a_sixteenth_of_the_prandtl_number_doubles_the_transfer():
    isothermal = convection.turbulent_tube_nusselt(2e4, 48, 48)
    assert convection.turbulent_tube_nusselt(2e4, 48, 3) == pytest.approx(2 * isothermal)


def test_laminar_flow_is_near_sieder_and_tate_in_a_tube_of_fifty_bores():
    expected = ht.laminar_entry_Seider_Tate(Re=2000, Pr=7, L=0.5, Di=0.01)
    assert convection.laminar_tube_nusselt(0.17, 2000, 7, 1e4, 7) == pytest.approx(expected, rel=0.15)


def test_the_laws_for_air_are_the_general_ones_at_its_prandtl_number():
    turbulent = convection.turbulent_tube_nusselt(45000, AIR_PRANDTL, AIR_PRANDTL)
    laminar = convection.laminar_tube_nusselt(0.15, 1500, AIR_PRANDTL, 1e6, AIR_PRANDTL)
    assert convection.turbulent_air_nusselt(45000) == pytest.approx(turbulent, rel=0.005)
    assert convection.laminar_air_nusselt(1500, 1e6) == pytest.approx(laminar, rel=0.015)


@pytest.mark.parametrize("Gr", [1e4, 1e6, 1e8])
def test_a_tube_in_still_air_is_within_the_scatter_of_morgan(Gr):
    expected = ht.Nu_horizontal_cylinder_Morgan(AIR_PRANDTL, Gr)
    assert convection.tube_in_still_air_nusselt(Gr) == pytest.approx(expected, rel=0.1)
