import ht
import pytest

from problem_bank.solvers import condensation

# Nusselt's theory gives the factor 0.728 for a horizontal tube on its diameter, and 0.943 for a wall on its height.
TUBE_OVER_WALL = 0.728 / 0.943


@pytest.mark.parametrize(
    ("r", "rho", "nu", "lam"),
    [
        pytest.param(2.41e6, 992.2, 0.659e-6, 0.627, id="water"),
        pytest.param(1.145e6, 595, 0.21e-6, 0.474, id="ammonia"),
    ],
)
@pytest.mark.parametrize(("dt", "d"), [(2, 0.01), (10, 0.025)])
def test_the_reduced_length_route_is_nusselts_film_theory(r, rho, nu, lam, dt, d):
    wall = ht.Nusselt_laminar(Tsat=313, Tw=313 - dt, rhog=0, rhol=rho, kl=lam, mul=nu * rho, Hvap=r, L=d)
    Re = condensation.film_reynolds(condensation.reduced_length(dt, d / 2, r, rho, nu, lam))
    alpha = condensation.condensation_coefficient(Re, dt, d / 2, r, rho, nu)
    assert alpha == pytest.approx(TUBE_OVER_WALL * wall, rel=0.01)
