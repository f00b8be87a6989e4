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


@solver(symbol="share")
def heat_share(dt_a: float, dt_b: float, x: float) -> float:
    """The share of the duty passed by the share x of the surface, counted from the end with the difference dt_a [K]."""
    transfer_units = (dt_a - dt_b) / log_mean(dt_a, dt_b)
    return math.expm1(-transfer_units * x) / math.expm1(-transfer_units) if transfer_units else x
