"""Flow in pipes."""

import math

from problem_bank.errors import UnsolvableError
from problem_bank.solvers.registry import solver
from problem_bank.text import Text

# The inner diameters [mm] of the steel pipes that heating networks are laid with.
STANDARD_BORES = (15, 21, 27, 33, 40, 51, 70, 82, 100, 125, 150, 184, 207, 259, 309, 359, 408)


@solver(shows="pi * d ** 2 / 4")
def circle_area(d: float) -> float:
    """[m²] of a bore d [m]."""
    return math.pi * d**2 / 4


@solver(shows="pi * (D ** 2 - d ** 2) / 4")
def annulus_area(D: float, d: float) -> float:
    """[m²] between a bore D and a tube d [m] inside it."""
    return math.pi * (D**2 - d**2) / 4


@solver(shows="4 * G / (rho * pi * d ** 2)")
def pipe_velocity(G: float, rho: float, d: float) -> float:
    """The mean velocity [m/s] of a flow G [kg/s] of density rho [kg/m³] in a bore d [m]."""
    return G / (rho * circle_area(d))


@solver(shows="0.11 * (k / d) ** 0.25")
def rough_pipe_friction(k: float, d: float) -> float:
    """Shifrinson's Darcy friction factor for a roughness k in a bore d [m]; it holds from Re·k/d of about 500 up."""
    return 0.11 * math.pow(k / d, 0.25)


@solver(shows="lam / d * rho * w ** 2 / 2")
def friction_gradient(lam: float, d: float, rho: float, w: float) -> float:
    """Darcy–Weisbach: [Pa/m] lost at a friction factor lam, a bore d [m] and a velocity w [m/s]."""
    return lam / d * rho * w**2 / 2


@solver(shows="(0.88 * k ** 0.25 * G ** 2 / (pi ** 2 * rho * R)) ** (1 / 5.25)")
def least_bore(G: float, R: float, k: float, rho: float) -> float:
    """The bore [m] in which a flow G [kg/s] loses R [Pa/m], with `rough_pipe_friction` at a roughness k [m]."""
    in_a_metre_bore = friction_gradient(rough_pipe_friction(k, 1.0), 1.0, rho, pipe_velocity(G, rho, 1.0))
    return math.pow(in_a_metre_bore / R, 1 / 5.25)


@solver(symbol="table")
def standard_bore(d: float) -> float:
    """The least of `STANDARD_BORES` [m] that is no narrower than d [m]."""
    for bore in STANDARD_BORES:
        if bore >= round(d * 1000, 6):
            return bore * 1e-3
    raise UnsolvableError(Text("у сортаменті немає такої великої труби", "no standard pipe is that large"))
