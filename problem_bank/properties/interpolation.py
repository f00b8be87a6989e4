"""Finding a value in a table: words match exactly, and numbers are interpolated linearly, key after key."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import cast

from problem_bank.errors import UnsolvableError
from problem_bank.properties.tables import Table
from problem_bank.text import Text

Key = float | str


@dataclass(frozen=True, slots=True)
class _Level:
    """The values of one key column, each leading to the next column's level or, at the end, to a row's index."""

    branches: "dict[Key, _Level | int]"
    numbers: list[float]


@dataclass(frozen=True, slots=True)
class Weighted:
    row: int
    weight: float


def weighted_rows(
    table: Table, column: str, keys: Sequence[Key], misread: frozenset[tuple[int, str]]
) -> list[Weighted]:
    """The rows that make up the value at `keys`, which are in the table's own scale.

    `misread` names the corrected key cells that are to be taken as printed.
    """
    if (column, misread) not in table.indexes:
        filled = [index for index in range(len(table.rows)) if table.cell(index, column) is not None]
        table.indexes[column, misread] = _index(
            filled, table.key_columns, lambda row, key: table.cell(row, key, mended=(row, key) not in misread)
        )
    return _descend(table, cast(_Level, table.indexes[column, misread]), keys, 1.0)


def _index(rows: list[int], keys: Sequence[str], cell: Callable[[int, str], Key | None]) -> _Level:
    groups: dict[Key, list[int]] = {}
    for row in rows:
        if (value := cell(row, keys[0])) is not None:
            groups.setdefault(value, []).append(row)
    branches = {value: _index(group, keys[1:], cell) if keys[1:] else group[0] for value, group in groups.items()}
    return _Level(branches, sorted(value for value in groups if isinstance(value, float)))


def _descend(table: Table, level: _Level | int, keys: Sequence[Key], weight: float) -> list[Weighted]:
    if isinstance(level, int):
        return [Weighted(level, weight)]
    return [
        found
        for value, share in _neighbours(table, level, keys[0])
        for found in _descend(table, level.branches[value], keys[1:], weight * share)
    ]


def _neighbours(table: Table, level: _Level, key: Key) -> list[tuple[Key, float]]:
    if key in level.branches:
        return [(key, 1.0)]
    numbers = level.numbers
    if isinstance(key, str) or not numbers:
        raise _beyond(table, key)
    upper = min(max(bisect_left(numbers, key), 1), len(numbers) - 1)
    low, high = numbers[upper - 1], numbers[upper]
    for end in (low, high):
        if isclose(key, end, rel_tol=1e-9, abs_tol=1e-12):
            return [(end, 1.0)]
    if low == high or not (low < key < high or table.extrapolate):
        raise _beyond(table, key)
    share = (key - low) / (high - low)
    return [(low, 1 - share), (high, share)]


def _beyond(table: Table, key: Key) -> UnsolvableError:
    return UnsolvableError(
        Text("Таблиця «{table}» не має даних для {key}.", "The table “{table}” has no data for {key}.").format(
            table=table.title or table.name, key=key
        )
    )
