"""Ideal compressors, with no friction and no clearance. The work spent on the gas is positive."""

import math

from problem_bank.solvers.elementary import ceil
from problem_bank.solvers.registry import solver


@solver(shows="n / (n - 1) * R * (T_2 - T_1)")
def compressor_work(R: float, T_1: float, T_2: float, n: float) -> float:
    """[J/kg] to draw in a gas at T_1 [K], compress it along a polytrope with n ≠ 1 to T_2 [K] and push it out."""
    return n / (n - 1) * R * (T_2 - T_1)


@solver(shows="R * T * ln(ratio)")
def isothermal_compressor_work(R: float, T: float, ratio: float) -> float:
    """[J/kg] to raise the pressure `ratio` times at T [K]."""
    return R * T * math.log(ratio)


@solver(shows="ceil(ln(ratio) / ln(stage_ratio))")
def stage_count(ratio: float, stage_ratio: float) -> float:
    """The fewest stages that raise the pressure `ratio` times, when one may raise it `stage_ratio` > 1 times."""
    return ceil(math.log(ratio) / math.log(stage_ratio))
