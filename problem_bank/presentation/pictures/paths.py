"""The way from one point of a diagram to the next."""

import math

from problem_bank.presentation.pictures.pen import XY
from problem_bank.presentation.pictures.plot import between
from problem_bank.presentation.pictures.steam_lines import steam_path

SAMPLES = 32
_LOGARITHMIC_AXES = {"power": (True, True), "exponential": (False, True), "logarithmic": (True, False)}
_SHARES = [index / SAMPLES for index in range(SAMPLES + 1)]


def path_between(kind: str, path: str, start: XY, end: XY) -> list[XY]:
    if path in ("isobar", "isochore", "isotherm"):
        return steam_path(kind, path, start, end)
    along_x, along_y = _LOGARITHMIC_AXES.get(path, (False, False))
    return [(_part(start[0], end[0], share, along_x), _part(start[1], end[1], share, along_y)) for share in _SHARES]


def stream_path(start: XY, end: XY, other: tuple[XY, XY]) -> list[XY]:
    """One of two streams along the same surface: the difference between them changes exponentially."""
    facing = dict(other)
    first, last = start[1] - facing[start[0]], end[1] - facing[end[0]]
    if first * last <= 0 or math.isclose(first, last):
        return [start, end]
    ratio = last / first
    return [(between(start, end, at)[0], between(start, end, (ratio**at - 1) / (ratio - 1))[1]) for at in _SHARES]


def _part(start: float, end: float, share: float, geometric: bool) -> float:
    if geometric and start * end > 0:
        return start * math.pow(end / start, share)
    return start + share * (end - start)
