"""A framed plot with round ticks, curves clipped to it, and labels that keep clear of lines and of each other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from problem_bank.presentation import palette
from problem_bank.presentation.pictures.pen import TEXT_SIZE, XY, Pen, on_circle, rectangle, text_width
from problem_bank.text import format_number

WIDTH, HEIGHT = 72.0, 58.0
TICK_SIZE = 2.6
NOTE_SIZE = 2.2
TICKS = 7

Box = tuple[float, float, float, float]  # left, bottom, right, top


def round_step(span: float, count: float) -> float:
    """1, 2 or 5 times a power of ten, going into `span` at most `count` times."""
    power = 10.0 ** math.floor(math.log10(span / count))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power * count >= span * (1 - 1e-9))


def multiples(low: float, high: float, step: float) -> list[float]:
    return [index * step for index in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]


@dataclass(frozen=True, slots=True)
class Axis:
    """Its ends and ticks are in the units of formulas, and one printed unit is `factor` of those."""

    title: str
    factor: float
    low: float
    high: float
    ticks: tuple[float, ...]
    logarithmic: bool = False

    @classmethod
    def linear(cls, title: str, factor: float, values: Sequence[float], margin: float = 0.08) -> "Axis":
        least, most = min(values), max(values)
        span = most - least if not math.isclose(least, most) else abs(most) or factor
        margin = margin if span == most - least else 0.5
        low, high = least - margin * span, most + margin * span
        low = max(low, 0.0) if least >= 0 else low
        step = round_step((high - low) / factor, TICKS) * factor
        if margin:
            low, high = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
        return cls(title, factor, low, high, tuple(multiples(low, high, step)))

    @classmethod
    def decades(cls, title: str, factor: float, values: Sequence[float]) -> "Axis":
        first, last = (
            math.floor(math.log10(min(values) / factor / 1.2)),
            math.ceil(math.log10(max(values) / factor * 1.2)),
        )
        ticks = tuple(factor * 10.0**power for power in range(first, last + 1))
        return cls(title, factor, ticks[0], ticks[-1], ticks[:: math.ceil(len(ticks) / 8)], logarithmic=True)

    def share(self, value: float) -> float:
        if self.logarithmic:
            return math.log(max(value / self.low, 1e-9)) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


class Plot:
    def __init__(self, x: Axis, y: Axis, language: str, width: float = WIDTH, height: float = HEIGHT) -> None:
        self.x, self.y, self.language, self.width, self.height = x, y, language, width, height
        self.pen = Pen()
        self._ink: list[XY] = []  # along the main curves
        self._labels: list[Box] = []
        self._notes: list[tuple[str, XY, str]] = []
        self._names: list[tuple[str, XY]] = []

    def at(self, point: XY) -> XY:
        return self.x.share(point[0]) * self.width, self.y.share(point[1]) * self.height

    def grid(self, *, level: bool = True) -> None:
        for tick in self.x.ticks:
            self.curve([(tick, self.y.low), (tick, self.y.high)], palette.GRID, 0.15)
        for tick in self.y.ticks if level else ():
            self.curve([(self.x.low, tick), (self.x.high, tick)], palette.GRID, 0.15)

    def frame(self) -> None:
        pen = self.pen
        pen.line(rectangle(0, 0, self.width, self.height), palette.MUTED, 0.2, closed=True)
        for tick in self.x.ticks:
            x = self.x.share(tick) * self.width
            pen.line([(x, 0), (x, -1)], palette.MUTED, 0.2)
            pen.text(self.number(tick / self.x.factor), (x, -4), "middle", palette.MUTED, TICK_SIZE)
        for tick in self.y.ticks:
            y = self.y.share(tick) * self.height
            pen.line([(0, y), (-1, y)], palette.MUTED, 0.2)
            pen.text(self.number(tick / self.y.factor), (-1.8, y - 0.9), "end", palette.MUTED, TICK_SIZE)
        pen.text(self.x.title, (self.width, -8.4), "end")
        pen.text(self.y.title, (-6, self.height + 2.8), "start")

    def number(self, value: float) -> str:
        return format_number(value, self.language, 6)

    def curve(self, points: Sequence[XY], colour: str, width: float, *, dashed: bool = False) -> list[XY]:
        """Returns the part that is in view, in millimetres."""
        pieces = list(self._clipped([self.at(point) for point in points]))
        for piece in pieces:
            self.pen.line(piece, colour, width, dashed=dashed)
        return [spot for piece in pieces for spot in _every_millimetre(piece)]

    def isoline(self, points: Sequence[XY], colour: str, label: str, along: float, *, dashed: bool = False) -> None:
        """A faint line of the background, named as near to `along` (0 to 1) of its visible length as there is room."""
        spots = self.curve(points, colour, 0.13, dashed=dashed)
        half = text_width(label, NOTE_SIZE) / 2 + 0.3
        for index in sorted(range(len(spots)), key=lambda index: abs(index - along * len(spots))):
            x, y = spots[index]
            box = (x - half, y - 1.3, x + half, y + 1.3)
            if not self._crowding(box):
                self._labels.append(box)
                self._notes.append((label, (x, y - 0.75), colour))
                return

    def reserve(self, points: Sequence[XY]) -> None:
        """Keep labels off the line through these points."""
        spots = [self.at(point) for point in points]
        for piece in self._clipped(spots):
            self._ink += _every_millimetre(piece)

    def process(self, points: Sequence[XY], colour: str, *, arrow: bool) -> None:
        spots = self.curve(points, colour, 0.5)
        if arrow and len(spots) > 7:
            middle = len(spots) // 2
            self.pen.head(spots[middle - 1], spots[middle + 1], colour, 0.45)

    def name(self, point: XY, label: str) -> None:
        """Find the freest place beside a point for its label."""
        spot, half = self.at(point), text_width(label) / 2 + 0.2

        def box(degrees: int) -> Box:
            x, y = on_circle((0, 0), 1, degrees)
            x, y = spot[0] + x * 1.4 + max(-1, min(1, 1.3 * x)) * half, spot[1] + y * 3.1
            return x - half, y - 1.5, x + half, y + 1.5

        best = min(map(box, (45, 135, 90, 0, 180, 315, 225, 270)), key=self._crowding)
        self._labels += [best, (spot[0] - 1, spot[1] - 1, spot[0] + 1, spot[1] + 1)]
        self._names.append((label, (best[0] + half, best[1] + 0.55)))

    def letter(self) -> None:
        """Write the labels, over all the lines."""
        for label, spot, colour in self._notes:
            self.pen.text(label, spot, "middle", colour, NOTE_SIZE, backed=True)
        for label, spot in self._names:
            self.pen.text(label, spot, "middle", palette.INK, TEXT_SIZE)

    def _crowding(self, box: Box) -> int:
        left, bottom, right, top = box
        outside = left < 0.3 or bottom < 0.3 or right > self.width - 0.3 or top > self.height - 0.3
        overlaps = sum(left < r and l < right and bottom < t and b < top for l, b, r, t in self._labels)
        crossed = sum(left - 0.3 < x < right + 0.3 and bottom - 0.3 < y < top + 0.3 for x, y in self._ink)
        return 6 * outside + 12 * overlaps + crossed

    def _clipped(self, spots: Sequence[XY]) -> Iterator[list[XY]]:
        piece: list[XY] = []
        for a, b in pairwise(spots):
            enter, leave = 0.0, 1.0
            for start, end, limit in ((a[0], b[0], self.width), (a[1], b[1], self.height)):
                if abs(end - start) > 1e-9:
                    near, far = sorted((-start / (end - start), (limit - start) / (end - start)))
                    enter, leave = max(enter, near), min(leave, far)
                elif not -1e-6 <= start <= limit + 1e-6:
                    leave = -1.0
            if enter < leave:
                piece = piece or [between(a, b, enter)]
                piece.append(between(a, b, leave))
            if piece and (leave < 1 or enter >= leave):
                yield piece
                piece = []
        if piece:
            yield piece


def between(a: XY, b: XY, share: float) -> XY:
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def _every_millimetre(piece: Sequence[XY]) -> list[XY]:
    spots, ahead = [], 0.0
    for a, b in pairwise(piece):
        length = math.dist(a, b)
        while ahead < length:
            spots.append(between(a, b, ahead / length))
            ahead += 1
        ahead -= length
    return spots
