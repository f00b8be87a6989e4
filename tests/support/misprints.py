"""Plants misprints in the mended data of the books, and counts how many the audit finds.

`python -m tests.support.misprints [ROUNDS [SEED]]` prints the figures that docs/audit.md gives.
"""

import random
import sys
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal

from problem_bank.audit import Kind
from problem_bank.audit.book import check_constants, constant_id
from problem_bank.audit.examples.report import check_examples
from problem_bank.audit.rebuilding import rebuilt
from problem_bank.audit.tables.report import check_tables
from problem_bank.definitions.examples import Figure
from problem_bank.definitions.library import shipped_books
from problem_bank.properties.figures import figure
from tests.support.errata import tables_of

SEED, ROUNDS = 7, 20
SHARE_MISPRINTED = 0.03
LEAST_CHANGE, SMALL_CHANGE = 0.01, 0.03
SLIPS = {"digit": 55, "swap": 25, "point": 15, "sign": 5}
TABLES, EXAMPLES, CHARTS, LINES = "Table cells", "Worked examples", "Chart readings", "Arithmetic and constants"
SMALL = "All misprints of 1–3 %"


def misprint(written, rng):
    """A compositor's slip that changes the value by 1 % or more; None if the figure allows none."""
    mantissa, mark, exponent = written.replace("−", "-").replace(",", ".").replace(" ", "").partition("e")
    places = [index for index, character in enumerate(mantissa) if character.isdigit()]
    significant = [index for index in places if mantissa[: index + 1].strip("-+0.")]
    slip = rng.choices(list(SLIPS), list(SLIPS.values()))[0]
    for attempt in range(40 if significant else 0):
        digits, at = list(mantissa), rng.choice(significant)
        if slip == "digit" or attempt > 20:
            digits[at] = rng.choice("123456789" if at == significant[0] else "0123456789")
        elif slip == "swap" and at != places[-1]:
            following = places[places.index(at) + 1]
            digits[at], digits[following] = digits[following], digits[at]
        elif slip == "point":
            digits = f"{Decimal(mantissa).scaleb(rng.choice((-1, 1))):f}"
        elif slip == "sign":
            digits = f"{-Decimal(mantissa):f}"
        spoilt = "".join(digits) + mark + exponent
        if abs(figure(spoilt) / figure(written) - 1) >= LEAST_CHANGE:
            return spoilt.replace(".", ",")
    return None


def mended_table(table):
    rows = [list(row) for row in table.rows]
    for (row, column), erratum in table.cell_errata.items():
        rows[row][table.header.index(column)] = erratum.corrected
    return rebuilt(table, rows=tuple(map(tuple, rows)), corrections=())


def mended_line(line):
    return line if line.corrected is None else rebuilt(line, printed=line.corrected, corrected=None, reason=None)


def mended_problem(problem):
    """An example loses its recorded errors and the values that inherit any error, which are not sound numbers."""
    found = check_examples(problem)
    inherited = {each.id for root in found.roots if root.recorded for each in root.inherited}
    inherited |= {each.id for values in found.inherited.values() for each in values}
    examples = []
    for position, example in enumerate(problem.examples, start=1):
        printed = {
            key: each
            for key, each in example.printed.items()
            if each.corrected is None and f"{problem.id}:example-{position}:{key}" not in inherited
        }
        examples.append(rebuilt(example, printed=printed, arithmetic=tuple(map(mended_line, example.arithmetic))))
    return rebuilt(problem, examples=tuple(examples))


def mended_book(book):
    of_variants = {part.table.id for problem in book.problems for part in problem.variants.tables}
    return rebuilt(
        book,
        tables=tuple(mended_table(table) for table in tables_of(book) if table.id not in of_variants),
        problems=tuple(mended_problem(problem) for problem in book.problems if problem.examples),
        prose=rebuilt(book.prose, constants=tuple(map(mended_line, book.prose.constants))),
    )


@dataclass
class Tally:
    planted: Counter = field(default_factory=Counter)
    found: Counter = field(default_factory=Counter)
    sound: Counter = field(default_factory=Counter)
    flagged: Counter = field(default_factory=Counter)
    missed: list = field(default_factory=list)
    false_alarms: list = field(default_factory=list)

    def found_share(self, part="All"):
        return self.found[part] / self.planted[part]

    def flagged_share(self, part="All"):
        return self.flagged[part] / self.sound[part]


class Edition:
    """One printing of a book, with misprints of its own."""

    def __init__(self, book, rng):
        self.rng = rng
        self.numbers = {}  # by the id that a finding on it would have: (part, as it should be, as printed)
        self.book = rebuilt(
            book,
            tables=tuple(map(self._table, book.tables)),
            problems=tuple(map(self._problem, book.problems)),
            prose=rebuilt(
                book.prose, constants=tuple(self._figure(c, constant_id(book, c), LINES) for c in book.prose.constants)
            ),
        )

    def flagged(self):
        findings = [each for table in check_tables(self.book.tables).values() for each in table.findings]
        findings += [each for problem in self.book.problems for each in check_examples(problem).roots]
        findings += check_constants(self.book)
        shifted = {cell.id for each in findings if each.kind is Kind.TABLE_ROW for cell in each.inherited}
        return {each.id for each in findings} | shifted

    def _set(self, written):
        spoilt = misprint(written, self.rng) if self.rng.random() < SHARE_MISPRINTED and figure(written) else None
        return spoilt or written

    def _figure(self, entry: Figure, number_id, part):
        if figure(entry.printed) is None:
            return entry
        self.numbers[number_id] = (part, entry.printed, self._set(entry.printed))
        return rebuilt(entry, printed=self.numbers[number_id][2])

    def _table(self, table):
        printed = rebuilt(table, rows=tuple(tuple(map(self._set, row)) for row in table.rows))
        for index, row in enumerate(table.rows):
            for column, cell, spoilt in zip(table.header, row, printed.rows[index], strict=True):
                if figure(cell) is not None:
                    self.numbers[printed.cell_id(index, column)] = (TABLES, cell, spoilt)
        return printed

    def _problem(self, problem):
        examples = []
        for position, example in enumerate(problem.examples, start=1):
            prefix = f"{problem.id}:example-{position}"
            printed = {
                key: self._figure(each, f"{prefix}:{key}", CHARTS if each.chart else EXAMPLES)
                for key, each in example.printed.items()
            }
            lines = (self._figure(line, f"{prefix}:line-{n}", LINES) for n, line in enumerate(example.arithmetic, 1))
            examples.append(rebuilt(example, printed=printed, arithmetic=tuple(lines)))
        return rebuilt(problem, examples=tuple(examples))


def measure(rounds=ROUNDS, seed=SEED):
    tally = Tally()
    for folder in shipped_books().values():
        book = mended_book(folder.book())
        for number in range(rounds):
            edition = Edition(book, random.Random(f"{seed} {book.id} {number}"))
            flagged = edition.flagged()
            for number_id, (part, true, printed) in edition.numbers.items():
                hit = number_id in flagged
                is_small = printed != true and abs(figure(printed) / figure(true) - 1) <= SMALL_CHANGE
                parts = ["All", part, *[SMALL] * is_small]
                (tally.sound if printed == true else tally.planted).update(parts)
                if hit:
                    (tally.flagged if printed == true else tally.found).update(parts)
                if hit == (printed == true):
                    (tally.false_alarms if hit else tally.missed).append((number_id, true, printed))
    return tally


def main():
    tally = measure(*map(int, sys.argv[1:]))
    print("| Numbers | Misprints planted | Found | Sound numbers | Flagged |\n|---|---|---|---|---|")
    for part in (TABLES, EXAMPLES, CHARTS, LINES, SMALL, "All"):
        sound = f"{tally.sound[part]:,} | {100 * tally.flagged_share(part):.2f} %" if tally.sound[part] else " | "
        print(f"| {part} | {tally.planted[part]:,} | {100 * tally.found_share(part):.1f} % | {sound} |")


if __name__ == "__main__":
    main()
