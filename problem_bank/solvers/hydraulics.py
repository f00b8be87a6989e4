"""Flow in pipes."""

import math

from problem_bank.solvers.registry import solver


@solver(shows="pi * d ** 2 / 4")
def circle_area(d: float) -> float:
    """[m²] of a bore d [m]."""
    return math.pi * d**2 / 4


@solver(shows="pi * (D ** 2 - d ** 2) / 4")
def annulus_area(D: float, d: float) -> float:
    """[m²] between a bore D and a tube d [m] inside it."""
    return math.pi * (D**2 - d**2) / 4
