"""Lines of water and steam on p–v, T–s and h–s axes."""

from contextlib import suppress
from functools import cache

from problem_bank.errors import UnsolvableError
from problem_bank.presentation import palette
from problem_bank.presentation.pictures.pen import XY
from problem_bank.presentation.pictures.plot import Plot
from problem_bank.presentation.wording import unit_of, with_unit
from problem_bank.properties.fluids import ZERO_CELSIUS, fluid_property

CRITICAL_TEMPERATURE = 373.94
CRITICAL_PRESSURE = 22.06e6
SAMPLES = 24
ISOBARS = (2e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 2e7)
ISOTHERMS = range(100, 801, 100)
DRYNESS = (0.6, 0.7, 0.8, 0.9)
ISOBAR_COLOUR, ISOTHERM_COLOUR = "#5b8fb9", "#cf8a6c"

_COORDINATES = {"p-v": ("volume", "pressure"), "T-s": ("entropy", "temperature"), "h-s": ("entropy", "enthalpy")}
_HELD = {"isobar": "pressure", "isochore": "volume", "isotherm": "temperature"}
_BOILING = [*(0.02 + 12.5 * index for index in range(28)), 350, 358, 364, 369, 372, 373.5, CRITICAL_TEMPERATURE]

State = dict[str, float]


@cache
def saturation_line(kind: str) -> list[XY]:
    return _dryness_line(kind, 0.0) + _dryness_line(kind, 1.0)[::-1]


def steam_path(kind: str, path: str, start: XY, end: XY) -> list[XY]:
    """An isobar, isochore or isotherm between two points; a straight line where steam has no such states."""
    try:
        states = [_state(kind, point) for point in (start, end)]
        first, last = (_water("entropy", state) for state in states)
        # A liquid's pressure can hardly be told from its other properties, so the drier end decides.
        held = {_HELD[path]: _water(_HELD[path], states[last > first])}
    except (UnsolvableError, KeyError):
        return [start, end]
    entropies = [first + (last - first) * index / SAMPLES for index in range(1, SAMPLES)]
    states = [held | {"entropy": entropy} for entropy in entropies]
    for quality in (0.0, 1.0) if path != "isochore" else ():
        with suppress(UnsolvableError):
            entropies.append(_water("entropy", held | {"quality": quality}))
            states.append(held | {"quality": quality})
    order = sorted(range(len(states)), key=entropies.__getitem__, reverse=last < first)
    inside = [states[index] for index in order if min(first, last) < entropies[index] < max(first, last)]
    return [start, *_line(kind, inside), end]


def draw_steam_chart(plot: Plot, kind: str) -> None:
    plot.curve(saturation_line(kind), palette.MUTED, 0.3)
    plot.reserve(saturation_line(kind))
    if kind != "h-s":
        return
    for pressure in ISOBARS:
        label = with_unit(plot.number(pressure / 1e6), unit_of("MPa", plot.language))
        plot.isoline(_isobar(pressure), ISOBAR_COLOUR, label, 0.97)
    for t in ISOTHERMS:
        plot.isoline(_isotherm(t), ISOTHERM_COLOUR, with_unit(str(t), "°C"), 0.9)
    for quality in DRYNESS:
        plot.isoline(_dryness_line(kind, quality), palette.FAINT, f"x = {plot.number(quality)}", 0.85, dashed=True)


@cache
def _dryness_line(kind: str, quality: float) -> list[XY]:
    return _line(kind, [{"temperature": t, "quality": quality} for t in _BOILING])


@cache
def _isobar(pressure: float) -> list[XY]:
    boiling = _water("temperature", {"pressure": pressure, "quality": 1.0})
    wet = [{"pressure": pressure, "quality": quality} for quality in (0.0, 1.0)]
    hotter = [boiling + 1 + (900 - boiling) * (index / SAMPLES) ** 2 for index in range(SAMPLES + 1)]
    return _line("h-s", wet + [{"pressure": pressure, "temperature": t} for t in hotter])


@cache
def _isotherm(t: float) -> list[XY]:
    dry = {"temperature": t, "quality": 1.0}
    highest = _water("pressure", dry) if t < CRITICAL_TEMPERATURE else 1.4 * CRITICAL_PRESSURE
    pressures = [highest * (700 / highest) ** ((index / SAMPLES) ** 2) for index in range(1, SAMPLES + 1)]
    return _line("h-s", [dry, *({"pressure": pressure, "temperature": t} for pressure in pressures)])


def _line(kind: str, states: list[State]) -> list[XY]:
    points = []
    for state in states:
        with suppress(UnsolvableError):
            x, y = (_water(name, state) for name in _COORDINATES[kind])
            points.append((x, y + ZERO_CELSIUS if kind == "T-s" else y))
    return points


def _state(kind: str, point: XY) -> State:
    x, y = _COORDINATES[kind]
    return {x: point[0], y: point[1] - ZERO_CELSIUS if kind == "T-s" else point[1]}


def _water(wanted: str, state: State) -> float:
    return state[wanted] if wanted in state else fluid_property("Water", wanted, **state)
