"""Steady conduction through plane and cylindrical walls."""

import math

from problem_bank.solvers.registry import solver


@solver(shows="delta / lam")
def layer_resistance(delta: float, lam: float) -> float:
    """[m²·K/W] of a plane layer delta [m] thick, of conductivity lam [W/(m·K)]."""
    return delta / lam


@solver(shows="t - q * delta / lam")
def temperature_behind(t: float, q: float, delta: float, lam: float) -> float:
    """[°C] at the far face of a plane layer that q [W/m²] enters at t [°C]."""
    return t - q * delta / lam


@solver(shows="1 / (1 / alpha_i + d_i / (2 * lam) * ln(d_o / d_i) + d_i / (d_o * alpha_o))")
def tube_coefficient(alpha_i: float, alpha_o: float, d_i: float, d_o: float, lam: float) -> float:
    """Overall coefficient [W/(m²·K)] of a tube, on its inner surface; diameters in m."""
    return 1 / (1 / alpha_i + d_i / (2 * lam) * math.log(d_o / d_i) + d_i / (d_o * alpha_o))
