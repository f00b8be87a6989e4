"""Radiation between grey surfaces."""

from problem_bank.solvers.registry import solver

BLACK_BODY = 5.67  # W/(m²·K⁴), for temperatures in hundreds of kelvins


@solver(shows="5.67 * eps * ((T_1 / 100) ** 4 - (T_2 / 100) ** 4)")
def radiant_flux(eps: float, T_1: float, T_2: float) -> float:
    """[W/m²] from a surface at T_1 to one at T_2 [K], where eps is the pair's effective emissivity."""
    return BLACK_BODY * eps * ((T_1 / 100) ** 4 - (T_2 / 100) ** 4)
