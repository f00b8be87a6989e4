"""Misprinted keys: a row whose figures are sound, but belong to another temperature or pressure than it names."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from problem_bank.audit.proofs import number
from problem_bank.audit.slips import mendings
from problem_bank.audit.tables.grid import Cell, Grid, Misprint
from problem_bank.audit.tables.smoothness import Keys, Point, Trend
from problem_bank.properties.figures import last_place
from problem_bank.text import Text

MOST_KEYS = 20
GAIN = 3.0  # the mended key must fit this many times better
LEAST_WITNESSES = 2
UNUSUAL_KEY = 0.4  # counts against a key that neither recurs in the table nor keeps its step
WIDEST_FIT = 0.05  # far from the table's rows anything fits, for want of knowing

WRONG_KEY = Text(
    "Решта чисел рядка узгоджується з таблицею лише за значення {key}.",
    "The row’s other figures agree with the table only at {key}.",
)


@dataclass(frozen=True, slots=True, order=True)
class _Proposal:
    misfit: float
    row: int
    axis: int
    key: float


def mend_keys(grid: Grid) -> tuple[dict[Cell, Misprint], dict[str, Trend]]:
    """Mends the grid, one key at a time since each throws suspicion on its neighbours, and gives its final trends."""
    found: dict[Cell, Misprint] = {}
    trends = grid.trends()
    while trends and len(found) < MOST_KEYS and (best := min(_Search(grid, trends).proposals(), default=None)):
        column = grid.table.key_columns[best.axis]
        room = last_place(grid.written(best.row, column)) / 100
        found[best.row, column] = Misprint(best.key, room, (WRONG_KEY.format(key=number(best.key)),))
        grid.rekeyed[best.row, column] = best.key
        trends = grid.trends()
    return found, trends


class _Search:
    def __init__(self, grid: Grid, trends: Mapping[str, Trend]) -> None:
        self.grid, self.trends = grid, trends
        self.keys = [grid.keys(row) for row in grid.rows]
        self.rows_with = Counter(self.keys)
        self.counts = [Counter(column) for column in zip(*self.keys, strict=True)]
        self.outliers = {column: trend.outliers() for column, trend in trends.items()}

    def proposals(self) -> Iterator[_Proposal]:
        for row, keys in enumerate(self.keys):
            is_broken = any(row in rows for rows in self.outliers.values())
            for axis, column in enumerate(self.grid.table.key_columns):
                if isinstance(keys[axis], str) or (row, column) in self.grid.rekeyed:
                    continue
                is_odd = self._is_odd(row, axis, is_broken)
                if is_odd or is_broken:
                    yield from self._proposals(row, axis, is_odd)

    def _proposals(self, row: int, axis: int, is_odd: bool) -> Iterator[_Proposal]:
        before = list(self._misses(row, self.keys[row]))
        witnesses = 1 if is_odd else max(LEAST_WITNESSES, len(before) / 3)
        if sum(miss > 1 / 2 for miss in before) < witnesses or _misfit(before) <= 1:
            return
        for key, is_usual in self._other_keys(row, axis).items():
            keys = _with(self.keys[row], axis, key)
            if keys in self.rows_with or not (is_usual or (is_odd and self._is_in_order(row, keys, axis))):
                continue
            after = self._fits(row, keys)
            if after is None:
                continue
            mended = sum(new < old / 2 for old, new in zip(before, after, strict=True))
            misfit = _misfit(after) + UNUSUAL_KEY * (not is_usual)
            if mended >= witnesses and misfit < min(1.0, _misfit(before) / GAIN + UNUSUAL_KEY * (not is_usual)):
                yield _Proposal(misfit, row, axis, key)

    def _is_odd(self, row: int, axis: int, is_broken: bool) -> bool:
        """Whether the key is suspect by itself: repeated, out of order, or apart from the block that it stands in."""
        keys = self.keys[row]
        if self.rows_with[keys] > 1 or not self._is_in_order(row, keys, axis):
            return True
        if not any(row in trend.points and trend.expect(row) for trend in self.trends.values()):
            return keys[axis] not in self._in_step(row, axis)
        beside = [self.keys[other][axis] for other in (row - 1, row + 1) if other in self.grid.rows]
        is_in_a_grid = 2 * len(self.counts[axis]) <= len(self.keys)
        is_between_equals = len(beside) == 2 and beside[0] == beside[1] != keys[axis] and axis < len(keys) - 1
        return is_between_equals or (is_in_a_grid and self.counts[axis][keys[axis]] == 1 and is_broken)

    def _other_keys(self, row: int, axis: int) -> dict[float, bool]:
        """What the key might be, and whether that is a usual key for this table."""
        usual = self._in_step(row, axis)
        slips = {each.value for each in mendings(self.grid.written(row, self.grid.table.key_columns[axis]))}
        keys = {key: key in usual or key in self.counts[axis] for key in sorted(slips | usual)}
        return {key: is_usual for key, is_usual in keys.items() if key != self.keys[row][axis]}

    def _in_step(self, row: int, axis: int) -> set[float]:
        """The keys that would keep the step of the rows beside this one."""
        line = self._line_around(row, axis)
        keys = {2 * line[side] - line[2 * side] for side in (-1, 1) if 2 * side in line}
        keys |= {(line[-1] + line[1]) / 2} if {-1, 1} <= line.keys() else set()
        return {round(key, 9) for key in keys}

    def _line_around(self, row: int, axis: int) -> dict[int, float]:
        """By distance from the row: the keys of the rows printed next to it that differ from it in this key alone."""
        line = {}
        for step in (-1, 1):
            for other in (row + step, row + 2 * step):
                key = self.keys[other][axis] if other in self.grid.rows else ""
                if isinstance(key, str) or self.keys[other] != _with(self.keys[row], axis, key):
                    break
                line[other - row] = key
        return line

    def _is_in_order(self, row: int, keys: Keys, axis: int) -> bool:
        line = self._line_around(row, axis) | {0: float(keys[axis])}
        printed = [line[distance] for distance in sorted(line)]
        return printed in (sorted(set(printed)), sorted(set(printed), reverse=True))

    def _fits(self, row: int, keys: Keys) -> list[float] | None:
        """Gives up as soon as two figures are plainly off."""
        misses = []
        for miss in self._misses(row, keys):
            misses.append(miss)
            if sum(each > GAIN for each in misses) > 1:
                return None
        return misses

    def _misses(self, row: int, keys: Keys) -> Iterator[float]:
        """How badly each of the row's figures would fit its column at these keys; 1 is the most for a sound one."""
        for column, trend in self.trends.items():
            if not isinstance(value := self.grid.cell(row, column), float):
                continue
            reference = self.grid.reference(column, keys) if trend.referenced else None
            point = Point(keys, value, self.grid.precision(row, column), reference)
            can_be_placed = trend.referenced == (reference is not None)
            expectation = trend.expect(row, self.outliers[column], point) if can_be_placed else None
            if expectation is None:
                yield math.inf
            else:
                room = min(expectation.width, WIDEST_FIT * abs(value) + point.place)
                yield abs(value - expectation.centre) / room


def _with(keys: Keys, axis: int, key: float) -> Keys:
    return (*keys[:axis], key, *keys[axis + 1 :])


def _misfit(misses: list[float]) -> float:
    """In a long row, one misprint among the figures does not count."""
    kept = sorted(misses)[: -1 if len(misses) > 3 else None]
    return sum(kept) / len(kept) if kept else math.inf
