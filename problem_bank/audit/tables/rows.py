"""Errors that spoil many cells at once: a misprinted key, and values that have slipped by a row or a column."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby
from statistics import median

from problem_bank.audit.proofs import number
from problem_bank.audit.slips import mendings
from problem_bank.audit.tables.grid import Cell, Grid, Misprint
from problem_bank.audit.tables.smoothness import Keys, Trend
from problem_bank.properties.figures import last_place
from problem_bank.text import Text

LEAST_RUN = 2
CLEAR_SHIFT = 0.015
FIT_OF_A_SHIFT = 0.2  # a shifted value is this much closer to its neighbour's reference than to its own

WRONG_KEY = Text(
    "Решта чисел рядка узгоджується із сусідніми рядками лише за значення {key}.",
    "The row’s other figures agree with the neighbouring rows only at {key}.",
)
SHIFTED_BY_A_ROW = Text(
    "Значення у {count} рядках поспіль зсунуто на один рядок: кожне відповідає сусідньому.",
    "The values in {count} rows running have slipped by one row: each belongs to its neighbour.",
)
SHIFTED_BY_A_COLUMN = Text(
    "Значення рядка потрапили до сусідніх стовпців.", "The row’s values have slipped into the neighbouring columns."
)

Shift = dict[Cell, Misprint]


def misprinted_keys(grid: Grid, trends: Mapping[str, Trend]) -> dict[Cell, Misprint]:
    """A row that is out of order, or whose figures mostly break their columns, may just have the wrong key."""
    outliers = [trend.outliers() for trend in trends.values()]
    found = {}
    for row in grid.rows:
        broken = sum(row in rows for rows in outliers)
        for axis, column in enumerate(grid.table.key_columns):
            if not isinstance(grid.cell(row, column), float):
                continue
            disordered = not _is_in_order(grid, row, grid.keys(row), axis)
            if not disordered and broken < max(LEAST_RUN, len(trends) / 3):
                continue
            fits = {keys: _misfit(grid, trends, row, keys) for keys in _other_keys(grid, row, axis)}
            best = min(fits, key=fits.__getitem__, default=None)
            if best is not None and fits[best] < min(0.5, _misfit(grid, trends, row, grid.keys(row)) / 3):
                key = float(best[axis])
                room = last_place(grid.written(row, column)) / 100
                found[row, column] = Misprint(key, room, (WRONG_KEY.format(key=number(key)),))
                break
    return found


def slipped_by_a_row(grid: Grid) -> Iterator[Shift]:
    for column in grid.value_columns:
        numbers, references = grid.numbers(column), grid.references(column)
        misses = {row: abs(numbers[row] / value - 1) for row, value in references.items() if value}
        for step in (1, -1):
            shifted = {
                row
                for row, miss in misses.items()
                if miss > CLEAR_SHIFT
                and abs(numbers[row] - references.get(row + step, references[row]))
                < FIT_OF_A_SHIFT * abs(numbers[row] - references[row])
            }
            usual = median([miss for row, miss in misses.items() if row not in shifted] or [0.0])
            for slipped, rows in groupby(grid.rows, key=shifted.__contains__):
                run = list(rows)
                if slipped and len(run) >= LEAST_RUN and usual < FIT_OF_A_SHIFT * min(misses[row] for row in run):
                    proofs = (SHIFTED_BY_A_ROW.format(count=len(run)),)
                    expected = {row: numbers[row - step] if row - step in run else references[row] for row in run}
                    yield {(row, column): Misprint(expected[row], 0.0, proofs) for row in run}


def slipped_by_a_column(grid: Grid, cells: Mapping[Cell, Misprint]) -> Iterator[Shift]:
    columns = grid.value_columns
    for row in sorted({row for row, _ in cells}):
        shift = {}
        for here, beside in (*zip(columns, columns[1:], strict=False), *zip(columns[1:], columns, strict=False)):
            wrong, printed = cells.get((row, here)), grid.cell(row, beside)
            if wrong and (row, beside) in cells and abs(float(printed or 0.0) - wrong.expected) <= wrong.room:
                shift[row, here] = Misprint(float(printed or 0.0), 0.0, (SHIFTED_BY_A_COLUMN, *wrong.proofs))
        if len(shift) >= LEAST_RUN:
            yield shift


def _line_around(grid: Grid, row: int, axis: int) -> dict[int, float]:
    """By distance from the row: the keys of the rows printed next to it that differ from it in this key alone."""
    own = grid.keys(row)
    line = {}
    for step in (-1, 1):
        for other in (row + step, row + 2 * step):
            keys = grid.keys(other) if other in grid.rows else ()
            if not keys or keys[:axis] + keys[axis + 1 :] != own[:axis] + own[axis + 1 :] or keys[axis] == "":
                break
            if isinstance(key := keys[axis], float):
                line[other - row] = key
    return line


def _is_in_order(grid: Grid, row: int, keys: Keys, axis: int) -> bool:
    line = _line_around(grid, row, axis) | {0: float(keys[axis])}
    printed = [line[distance] for distance in sorted(line)]
    return printed in (sorted(set(printed)), sorted(set(printed), reverse=True))


def _other_keys(grid: Grid, row: int, axis: int) -> Iterator[Keys]:
    own, line = grid.keys(row), _line_around(grid, row, axis)
    values = {mending.value for mending in mendings(grid.written(row, grid.table.key_columns[axis]))}
    if {-1, 1} <= line.keys():
        values.add((line[-1] + line[1]) / 2)
    values |= {2 * line[side] - line[2 * side] for side in (-1, 1) if 2 * side in line and side in line}
    for value in sorted(values - {own[axis]}):
        keys = (*own[:axis], value, *own[axis + 1 :])
        if _is_in_order(grid, row, keys, axis):
            yield keys


def _misfit(grid: Grid, trends: Mapping[str, Trend], row: int, keys: Keys) -> float:
    """How badly the row's figures would fit their columns at these keys. One misprint among them does not count."""
    misses = []
    for column, trend in trends.items():
        if not isinstance(value := grid.cell(row, column), float):
            continue
        reference = grid.reference(column, keys) if trend.referenced else None
        point = replace(trend.points.get(row) or next(iter(trend.points.values())), keys=keys, reference=reference)
        expectation = trend.expect(row, point=point) if trend.referenced == (reference is not None) else None
        # Far from the table's rows anything fits, for want of knowing.
        room = min(expectation.width, 0.05 * abs(value) + point.place) if expectation else 1.0
        misses.append(abs(value - expectation.centre) / room if expectation else float("inf"))
    kept = sorted(misses)[: -1 if len(misses) > 3 else None]
    return sum(kept) / len(kept) if kept else float("inf")
