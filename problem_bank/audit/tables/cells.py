"""Misprinted cells: those that break their column's smoothness, or their row's identities, weighed together."""

import math
from collections.abc import Mapping

from problem_bank.audit.proofs import measure, number
from problem_bank.audit.slips import Slip, likeliest
from problem_bank.audit.tables.grid import Cell, Grid, Misprint
from problem_bank.audit.tables.identities import Identity
from problem_bank.audit.tables.smoothness import LONG_SERIES, Expectation, Trend
from problem_bank.properties.figures import last_place
from problem_bank.text import Text

LEAST_ERROR = 0.0015  # a smaller difference is a misprint only where digits are plainly out of place
LEAST_PLACES = 1.5
PLAIN_SURPRISE = 2.0  # with less, and no other witness, a cell is blamed only if one slip of the pen explains it
PLAIN_STRAIN = 3.0  # likewise for an identity that no column's smoothness bears out
AGREES = 0.01  # with CoolProp, which outweighs an extrapolation from a few rows
LEAST_VOTE = 0.4
JOINT_SURPRISE = 1.2
WELL_MENDED = 0.005
LEAST_GAIN = 0.25

NEIGHBOURS = Text(
    "Сусідні рядки ({neighbours}) вказують на {expected}.", "The neighbouring rows ({neighbours}) point to {expected}."
)
COOLPROP = Text("CoolProp дає {value}.", "CoolProp gives {value}.")


def misprinted_cells(
    grid: Grid, trends: Mapping[str, Trend], identities: list[Identity], known: Mapping[Cell, Misprint]
) -> dict[Cell, Misprint]:
    """Beside the cells that are already `known` to be wrong."""
    inquiry = _Inquiry(grid, trends, identities, known)
    inquiry.accuse_by_smoothness()
    for row in grid.rows:
        inquiry.acquit_by_identities(row)
        inquiry.accuse_by_identities(row)
    for row in grid.rows if identities else ():
        inquiry.accuse_jointly(row)
    found = {cell: inquiry.misprint(*cell) for cell in inquiry.wrong if cell not in known}
    return {cell: each for cell, each in found.items() if inquiry.matters(*cell, each.expected, each.room)}


class _Inquiry:
    def __init__(
        self, grid: Grid, trends: Mapping[str, Trend], identities: list[Identity], known: Mapping[Cell, Misprint]
    ) -> None:
        self.grid, self.trends, self.identities, self.known = grid, trends, identities, known
        self.wrong = {cell: misprint.expected for cell, misprint in known.items()}

    def accuse_by_smoothness(self) -> None:
        for column, trend in self.trends.items():
            rows = trend.outliers(self._wrong_rows(column))
            for row in rows:
                expectation = trend.expect(row, rows | self._wrong_rows(column))
                if expectation and self._is_a_misprint(row, column, expectation):
                    self.wrong[row, column] = expectation.centre

    def acquit_by_identities(self, row: int) -> None:
        """A kink that the rest of its row shares is in the data, and is no misprint."""
        for identity in self.identities:
            as_printed = identity.strain(row, {})
            accused = [(row, name) for name in identity.columns if (row, name) in self.wrong.keys() - self.known]
            if as_printed is None or as_printed > PLAIN_STRAIN:
                continue
            for cell in accused:
                if (identity.strain(row, {cell: self.wrong[cell]}) or 0.0) > max(1.0, 2 * as_printed):
                    del self.wrong[cell]

    def accuse_by_identities(self, row: int) -> None:
        for identity in self.identities:
            strain = identity.strain(row, self.wrong)
            if strain is None or strain <= 1 or any((row, name) in self.wrong for name in identity.columns):
                continue
            implied = {name: found for name in identity.columns if (found := identity.implied(row, name, self.wrong))}
            gains = {name: self._gain(row, name, *found) for name, found in implied.items()}
            column = max(gains, key=gains.__getitem__, default=None)
            if column is None or gains[column] < (0.0 if strain > PLAIN_STRAIN else LEAST_GAIN):
                continue
            if self.matters(row, column, *implied[column]):
                self.wrong[row, column] = implied[column][0]

    def accuse_jointly(self, row: int) -> None:
        """A small misprint may alarm no witness alone, while its column and its row both point the same way."""
        surprises = {}
        for column in dict.fromkeys(name for identity in self.identities for name in identity.columns):
            expectation = None if (row, column) in self.wrong else self._expectation(row, column)
            witnesses = self._implied(row, column) if expectation else []
            if expectation and witnesses:
                witnesses.append((expectation.centre, expectation.width))
                printed, (expected, room) = self._printed(row, column), _combined(witnesses)
                votes = [(printed - value) / each * math.copysign(1, printed - expected) for value, each in witnesses]
                agree = all(abs(value - expected) <= each for value, each in witnesses)
                if agree and min(votes) > LEAST_VOTE and self.matters(row, column, expected, room):
                    surprises[column] = math.hypot(*votes), expected
        if surprises and (worst := max(surprises.items(), key=lambda item: item[1]))[1][0] > JOINT_SURPRISE:
            self.wrong[row, worst[0]] = worst[1][1]

    def misprint(self, row: int, column: str) -> Misprint:
        witnesses = self._implied(row, column)
        strains = {each: each.strain(row, {}) or 0.0 for each in self.identities if column in each.columns}
        broken = max(strains, key=strains.__getitem__, default=None)
        proofs = [broken.proof(row)] if broken and strains[broken] > LEAST_VOTE else []
        if expectation := self._expectation(row, column):
            witnesses.append((expectation.centre, expectation.width))
            proofs.append(self._neighbours(row, column, expectation))
        if (reference := self.grid.reference(column, self.grid.keys(row))) is not None:
            proofs.append(COOLPROP.format(value=number(reference)))
        witnesses = witnesses or [(self.wrong[row, column], last_place(self.grid.written(row, column)))]
        return Misprint(*_combined(witnesses), tuple(filter(None, proofs)))

    def _implied(self, row: int, column: str) -> list[tuple[float, float]]:
        """What each identity makes of a cell, where its other cells are sound or are mended beyond doubt."""
        implied = (
            identity.implied(row, column, self.wrong)
            for identity in self.identities
            if column in identity.columns and all(self._is_sure(row, name) for name in set(identity.columns) - {column})
        )
        return [each for each in implied if each]

    def _is_sure(self, row: int, column: str) -> bool:
        if (row, column) not in self.wrong:
            return True
        expectation = self._expectation(row, column)
        return expectation is not None and expectation.width < WELL_MENDED * abs(expectation.centre)

    def matters(self, row: int, column: str, expected: float, room: float) -> bool:
        written, error = self.grid.written(row, column), abs(expected - self._printed(row, column))
        is_plain = likeliest(written, expected, room).slip in (Slip.SWAP, Slip.LENGTH)
        return error > LEAST_PLACES * last_place(written) and (is_plain or error > LEAST_ERROR * abs(expected))

    def _is_a_misprint(self, row: int, column: str, expectation: Expectation) -> bool:
        printed = self._printed(row, column)
        reference, neighbours = self.trends[column].points[row].reference, expectation.neighbours
        ends_a_short_column = (
            not min(neighbours) < row < max(neighbours) and len(self.trends[column].points) < LONG_SERIES
        )
        if (
            ends_a_short_column
            and reference
            and abs(printed - reference) < min(abs(expectation.centre - reference), AGREES * abs(reference))
        ):
            return False
        if expectation.surprise(printed) > PLAIN_SURPRISE:
            return True
        return likeliest(self.grid.written(row, column), expectation.centre, expectation.width / 2).slip is not None

    def _gain(self, row: int, column: str, value: float, room: float) -> float:
        """How much better the cell fits its column and its row's other identities with the value that one implies."""
        gain = 0.0
        if expectation := self._expectation(row, column):
            before, after = (abs(each - expectation.centre) for each in (self._printed(row, column), value))
            gain += (before - after) / expectation.width
        elif likeliest(self.grid.written(row, column), value, room).slip:
            gain += LEAST_GAIN
        for identity in self.identities:
            strains = [identity.strain(row, mended) for mended in (self.wrong, {**self.wrong, (row, column): value})]
            if strains[0] is not None and strains[1] is not None and strains[1] > max(1.0, strains[0]):
                gain -= 1
        return gain

    def _expectation(self, row: int, column: str) -> Expectation | None:
        trend = self.trends.get(column)
        return trend.expect(row, self._wrong_rows(column)) if trend and row in trend.points else None

    def _neighbours(self, row: int, column: str, expectation: Expectation) -> Text:
        first, second = (measure(self.grid.written(each, column), "") for each in sorted(expectation.neighbours))
        neighbours = Text("{first} і {second}", "{first} and {second}").format(first=first, second=second)
        return NEIGHBOURS.format(neighbours=neighbours, expected=number(expectation.centre))

    def _printed(self, row: int, column: str) -> float:
        return float(self.grid.cell(row, column) or 0.0)

    def _wrong_rows(self, column: str) -> set[int]:
        return {row for row, name in self.wrong if name == column}


def _combined(witnesses: list[tuple[float, float]]) -> tuple[float, float]:
    """The value that they agree on, each counting for as much as it is precise, and the best one's room."""
    room = min(room for _, room in witnesses)
    weights = [(room / each) ** 2 for _, each in witnesses]
    return sum(value * weight for (value, _), weight in zip(witnesses, weights, strict=True)) / sum(weights), room
