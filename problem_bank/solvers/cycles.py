"""Efficiencies of ideal power cycles."""

import math

from problem_bank.solvers.registry import solver


@solver(shows="1 - T_cold / T_hot")
def carnot_efficiency(T_cold: float, T_hot: float) -> float:
    """Between two temperatures [K]."""
    return 1 - T_cold / T_hot


@solver(shows="1 - 1 / eps ** (k - 1)")
def otto_efficiency(eps: float, k: float) -> float:
    """Heat added at constant volume; eps is the compression ratio."""
    return 1 - 1 / math.pow(eps, k - 1)


@solver(shows="1 - (rho ** k - 1) / (k * (rho - 1) * eps ** (k - 1))")
def diesel_efficiency(eps: float, rho: float, k: float) -> float:
    """Heat added at constant pressure; eps is the compression ratio and rho > 1 the cut-off ratio."""
    return 1 - (math.pow(rho, k) - 1) / (k * (rho - 1) * math.pow(eps, k - 1))
