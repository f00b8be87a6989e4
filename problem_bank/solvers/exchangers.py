"""Recuperative heat exchangers."""

import math

from problem_bank.errors import UnsolvableError
from problem_bank.solvers.registry import solver
from problem_bank.text import Text


@solver(shows="(dt_a - dt_b) / ln(dt_a / dt_b)")
def log_mean(dt_a: float, dt_b: float) -> float:
    """The logarithmic mean [K] of the temperature differences at an exchanger's two ends."""
    if min(dt_a, dt_b) <= 0:
        raise UnsolvableError(
            Text(
                "температури перетинаються: гарячий теплоносій мав би стати не теплішим за холодний",
                "the temperatures cross: the hot stream would have to be no warmer than the cold one",
            )
        )
    if math.isclose(dt_a, dt_b, rel_tol=1e-9):
        return dt_a
    return (dt_a - dt_b) / math.log(dt_a / dt_b)


@solver(shows="Q / (k * dt)")
def exchanger_surface(Q: float, k: float, dt: float) -> float:
    """[m²] that passes Q [W] at an overall coefficient k [W/(m²·K)] and a mean difference dt [K]."""
    return Q / (k * dt)
