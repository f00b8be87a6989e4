"""The diagrams of a solved variant, to scale. They show answers, so they never go on a sheet."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from problem_bank import units
from problem_bank.definitions.chain import Solution, applies, source_for
from problem_bank.definitions.formula import formula
from problem_bank.definitions.pictures import Diagram, Point
from problem_bank.errors import UnsolvableError
from problem_bank.presentation import palette
from problem_bank.presentation.pictures.air_lines import draw_air_chart, oblique
from problem_bank.presentation.pictures.paths import path_between, stream_path
from problem_bank.presentation.pictures.pen import XY, Picture, rectangle, text_width
from problem_bank.presentation.pictures.plot import HEIGHT, TICK_SIZE, WIDTH, Axis, Plot
from problem_bank.presentation.pictures.steam_lines import draw_steam_chart, saturation_line
from problem_bank.presentation.wording import Filler, unit_of
from problem_bank.text import Text

CAPTIONS = {
    "p-v": Text("Діаграма p–v", "The p–v diagram"),
    "T-s": Text("Діаграма T–s", "The T–s diagram"),
    "h-s": Text("Діаграма h–s", "The h–s diagram"),
    "h-d": Text("Діаграма h–d вологого повітря", "The h–d chart of humid air"),
    "profile": Text("Розподіл температури", "The temperature profile"),
    "exchanger": Text("Температури теплоносіїв уздовж поверхні", "The streams' temperatures along the surface"),
}
SURFACE_SHARE = Text("частка поверхні", "share of the surface")
LAYER_TINTS = ("#f6efe2", "#e9f1f4")
WIDE, TALL = 104.0, 76.0
DECADES_FROM_RATIO = 60  # volumes further apart than this need logarithmic axes
DRY_STEAM = [(6000.0, 2.78e6), (7500.0, 2.65e6)]  # an h–s chart always shows this much of the saturation line


@dataclass(frozen=True, slots=True)
class _Stop:
    point: Point
    at: XY


def diagrams(solution: Solution, language: str) -> list[Picture]:
    """A diagram whose points are undefined for this variant is left out."""
    pictures = []
    for diagram in solution.problem.diagrams if solution.solvable else ():
        with suppress(UnsolvableError, OverflowError):
            if stops := _stops(diagram, solution):
                pictures.append(_draw(diagram, stops, solution, language))
    return pictures


def _value(text: str, solution: Solution) -> float:
    return float(formula(text)(solution.trace.values, source_for(solution.problem)))


def _stops(diagram: Diagram, solution: Solution) -> list[_Stop]:
    place = oblique if diagram.kind == "h-d" else lambda point: point
    return [
        _Stop(point, place((_value(point.x, solution), _value(point.y, solution))))
        for point in diagram.points
        if applies(point.when, solution.problem, solution.trace.values)
    ]


def _draw(diagram: Diagram, stops: list[_Stop], solution: Solution, language: str) -> Picture:
    filler = Filler(solution.problem, solution.variant.given, language)
    legs = _legs(diagram, stops)
    plot = _plot(diagram, [stop.at for stop in stops] + [at for leg in legs for at in leg], language)
    if diagram.kind == "profile":
        _draw_layers(plot, stops, filler)
    plot.grid(level=diagram.kind != "h-d")
    for leg in legs:
        plot.reserve(leg)
    names: dict[XY, list[str]] = {}
    for stop in stops:
        if stop.point.label:
            here = next((at for at in names if _coincide(plot, at, stop.at)), stop.at)
            names.setdefault(here, []).append(filler.fill(stop.point.label))
    for at, labels in names.items():
        plot.name(at, ", ".join(dict.fromkeys(labels)))
    if diagram.kind == "h-d":
        draw_air_chart(plot, _value(diagram.pressure, solution))
    elif diagram.kind == "h-s" or (diagram.steam and diagram.kind in ("p-v", "T-s")):
        draw_steam_chart(plot, diagram.kind)
    plot.frame()
    _draw_legs(plot, diagram, legs)
    for stop in stops:
        if stop.point.label:
            plot.pen.circle(plot.at(stop.at), 0.7, palette.INK, 0.3, fill=palette.WHITE)
    plot.letter()
    caption = filler.fill(diagram.caption or CAPTIONS[diagram.kind])
    return plot.pen.picture(caption, caption)


def _coincide(plot: Plot, a: XY, b: XY) -> bool:
    return all(abs(one - other) < 0.6 for one, other in zip(plot.at(a), plot.at(b), strict=True))


def _legs(diagram: Diagram, stops: list[_Stop]) -> list[list[XY]]:
    pairs = [(a, b) for a, b in pairwise(stops + stops[: diagram.closed]) if a.point.path != "none"]
    ends = [(a.at, b.at) for a, b in pairs]
    spans = [{start[0], end[0]} for start, end in ends]
    if diagram.kind == "exchanger" and len(ends) == 2 and spans[0] == spans[1]:
        return [stream_path(*own, other) for own, other in (ends, ends[::-1])]
    return [path_between(diagram.kind, a.point.path, a.at, b.at) for a, b in pairs]


def _draw_legs(plot: Plot, diagram: Diagram, legs: list[list[XY]]) -> None:
    if diagram.kind != "exchanger":
        for leg in legs:
            is_profile = diagram.kind == "profile"
            plot.process(leg, palette.HOT if is_profile else palette.BRAND, arrow=not is_profile)
        return
    streams: list[list[XY]] = []
    for leg in legs:
        if streams and streams[-1][-1] == leg[0]:
            streams[-1] += leg
        else:
            streams.append(list(leg))
    streams.sort(key=lambda stream: -stream[0][1] - stream[-1][1])
    for index, stream in enumerate(streams):
        change = stream[-1][1] - stream[0][1]
        with_the_flow = (change > 0) == bool(index) or len(streams) == 1  # the hot stream cools, the cold one warms
        plot.process(stream[:: 1 if with_the_flow else -1], palette.COLD if index else palette.HOT, arrow=bool(change))


def _draw_layers(plot: Plot, stops: list[_Stop], filler: Filler) -> None:
    layers = [(a, b) for a, b in pairwise(stops) if a.point.layer]
    ends = [-WIDE, -WIDE]  # of the names so far, on each of two rows
    for index, (a, b) in enumerate(layers):
        left, right = sorted(plot.at(stop.at)[0] for stop in (a, b))
        band = rectangle(left, 0, right - left, plot.height)
        plot.pen.line(band, palette.FAINT, 0.15, fill=LAYER_TINTS[index % 2], closed=True)
        name, middle = filler.fill(a.point.layer), (left + right) / 2
        half = text_width(name, TICK_SIZE) / 2
        middle = max(middle, half + 4)  # clear of the axis's title
        row = 0 if middle - half > ends[0] + 1.5 else 1
        middle = max(middle, ends[row] + 1.5 + half)
        plot.pen.text(name, (middle, plot.height + 1.5 + 3.3 * row), "middle", palette.MUTED, TICK_SIZE)
        ends[row] = middle + half


def _plot(diagram: Diagram, points: list[XY], language: str) -> Plot:
    def scale(symbol: str, unit: str) -> tuple[str, float]:
        return f"{symbol}, {unit_of(unit, language)}", units.si_factor(unit)

    if diagram.kind == "h-s":
        points = points + DRY_STEAM
    elif diagram.kind == "T-s" and diagram.steam:
        points = points + saturation_line("T-s")
    xs, ys = [x for x, _ in points], [y for _, y in points]
    celsius, entropy = scale("t", "degC"), scale("s", "kJ/(kg*K)")
    match diagram.kind:
        case "p-v":
            volume, pressure = scale("v", "m^3/kg"), scale("p", "MPa" if max(ys) >= 5e5 else "kPa")
            if min(xs + ys) > 0 and max(xs) > DECADES_FROM_RATIO * min(xs):
                return Plot(Axis.decades(*volume, xs), Axis.decades(*pressure, ys), language)
            return Plot(Axis.linear(*volume, [0, *xs]), Axis.linear(*pressure, [0, *ys]), language)
        case "T-s":
            return Plot(Axis.linear(*entropy, xs), Axis.linear(*scale("T", "K"), ys), language)
        case "h-s":
            return Plot(Axis.linear(*entropy, xs), Axis.linear(*scale("h", "kJ/kg"), ys, 0.12), language, WIDE, TALL)
        case "h-d":
            moisture = Axis.linear(*scale("d", "g/kg"), [0, 0.008, *xs], 0.2)
            return Plot(moisture, Axis.linear(*celsius, [min(ys) - 8, *ys]), language, WIDE, TALL)
        case "profile":
            depth = Axis.linear(*scale("x", "mm" if max(xs) - min(xs) < 2 else "m"), xs, 0.03)
            return Plot(depth, Axis.linear(*celsius, ys), language, WIDE, HEIGHT)
    share = Axis.linear(*scale(SURFACE_SHARE.get(language), "%"), [0, 1, *xs], 0)
    return Plot(share, Axis.linear(*celsius, ys, 0.12), language, WIDTH + 12, HEIGHT)
