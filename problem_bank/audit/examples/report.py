"""The findings of a problem's worked examples: each root error once, with the values that inherit it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from problem_bank.audit.examples.lines import check_line, looks_up
from problem_bank.audit.examples.marking import Flaw, mark_example
from problem_bank.audit.findings import Affected, Finding, Inherited, Kind
from problem_bank.audit.proofs import in_symbols, measure, number, substituted
from problem_bank.audit.slips import Mending, agreed, likeliest, rounding_room, value_of, written_like
from problem_bank.definitions.examples import Example
from problem_bank.definitions.formula import Formula, Value, Values
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.quantities import Quantity, Step
from problem_bank.definitions.variants import BOOK
from problem_bank.errors import UnsolvableError
from problem_bank.properties.source import Source
from problem_bank.text import Text, join

SLIP = 0.003  # how closely one slip of the pen must account for a figure
CLAIM = Text("{name}: надруковано {printed}, має бути {right}.", "{name}: {printed} is printed for {right}.")
OTHER_DATA = Text(
    "{name}: розв’язок бере {printed}, тоді як за умовою й таблицями книги це {right}.",
    "{name}: the solution takes {printed}, where the statement and the book’s tables give {right}.",
)
LOOKED_UP = Text("Довідкові дані дають {value}.", "Reference data give {value}.")
OWN_NUMBERS = Text("За числами самої книги: {line}.", "On the book’s own numbers: {line}.")
WRONG_ABOVE = Text("Деякі з цих чисел теж хибні.", "Some of those numbers are wrong too.")
EQUALS = Text.same("{worked} = {result}")
IN_SI = Text("{worked} = {in_si} в одиницях SI, тобто {result}", "{worked} = {in_si} in SI units, which is {result}")


@dataclass(slots=True)
class ExampleFindings:
    roots: list[Finding] = field(default_factory=list)
    # By an erratum's id: the figures that repeat an error of a table, a statement or an instruction.
    inherited: dict[str, list[Inherited]] = field(default_factory=lambda: defaultdict(list))


def check_examples(problem: Problem) -> ExampleFindings:
    found = ExampleFindings()
    for position, example in enumerate(problem.examples, start=1):
        report = _Report(problem, example, f"{problem.id}:example-{position}")
        roots = list(report.roots())
        found.roots += roots + [line for line in report.lines() if line.printed not in {r.printed for r in roots}]
        for cause in {cause for flaw in report.flaws.values() for cause in flaw.causes} - report.flaws.keys():
            found.inherited[cause] += report.inheritors(cause)
    return found


class _Report:
    def __init__(self, problem: Problem, example: Example, prefix: str) -> None:
        self.problem, self.example, self.prefix = problem, example, prefix
        self.place = example.place or problem.source.place
        self.affected = (Affected(problem=problem.id, variants=(example.variant or BOOK,)),)
        try:
            self.flaws = mark_example(problem, example).flaws if example.printed else {}
        except UnsolvableError:  # its data are impossible, which the check of the variants reports
            self.flaws = {}

    def roots(self) -> Iterator[Finding]:
        for key, flaw in self.flaws.items():
            if not flaw.causes and flaw.right is not None:
                yield self._root(key, flaw, flaw.right)

    def lines(self) -> Iterator[Finding]:
        for position, line in enumerate(self.example.arithmetic, start=1):
            line_id = f"{self.prefix}:line-{position}"
            tables = self.problem.tables_by_name
            if finding := check_line(line, tables, Kind.EXAMPLE, line_id, self.problem.book, self.place):
                yield finding.model_copy(update={"affected": self.affected})

    def inheritors(self, cause: str) -> list[Inherited]:
        return [
            Inherited(
                id=f"{self.prefix}:{key}",
                where=self._where(flaw.entry.quantity),
                printed=value_of(flaw.entry.figure.printed),
                expected=flaw.entry.in_books_scale(flaw.right) if isinstance(flaw.right, float) else None,
                unit=flaw.entry.unit,
            )
            for key, flaw in self.flaws.items()
            if cause in flaw.causes and isinstance(flaw.entry.value, float)
        ]

    def _root(self, key: str, flaw: Flaw, right: Value) -> Finding:
        entry, quantity = flaw.entry, flaw.entry.quantity
        figure = entry.figure
        other_data = not isinstance(quantity, Step) or _is_read_from_a_table(flaw)
        numbers: dict[str, object] = {}
        if isinstance(right, float) and isinstance(entry.value, float):
            expected = entry.in_books_scale(right)
            room = abs(entry.in_books_scale(right + entry.room(right)) - expected)
            found = likeliest(figure.printed, expected, min(room, rounding_room(figure.printed) + SLIP * abs(expected)))
            if found.slip is None or not _own_is_right(flaw):
                found = Mending(written_like(figure.printed, expected))
            mending = agreed(found, figure.corrected, room)
            expected = mending.value if mending.written == figure.corrected else expected
            numbers = {"printed": value_of(figure.printed), "expected": expected, "mending": mending.written}
            printed, should_be = measure(figure.printed, entry.unit), measure(mending.written, entry.unit)
            remarks = [*([] if other_data else _proof(flaw)), *mending.diagnosis(figure.reason)]
        else:
            printed, should_be, remarks = (
                _word(quantity, figure.printed),
                _word(quantity, right),
                list(filter(None, [figure.reason])),
            )
        claim = (OTHER_DATA if other_data else CLAIM).format(name=quantity.name, printed=printed, right=should_be)
        return Finding(
            id=f"{self.prefix}:{key}",
            book=self.problem.book,
            where=self._where(quantity),
            kind=Kind.OTHER_DATA if other_data else Kind.EXAMPLE,
            explanation=join([claim, *remarks]),
            unit=entry.unit,
            figure=figure.printed,
            inherited=tuple(self.inheritors(key)),
            affected=self.affected,
            recorded=figure.corrected is not None,
        ).model_copy(update=numbers)

    def _where(self, quantity: Quantity) -> Text:
        return Text.same("{place}, {symbol}").format(place=self.place, symbol=quantity.printed_symbol)


def _is_read_from_a_table(flaw: Flaw) -> bool:
    return flaw.own is not None and getattr(getattr(flaw.own.formula.tree, "func", None), "id", "") == "table"


def _own_is_right(flaw: Flaw) -> bool:
    """Whether the book's own numbers, worked correctly, would have given the right value."""
    if flaw.own is None or not isinstance(flaw.own.value, float) or not isinstance(flaw.right, float):
        return True
    return abs(flaw.own.value - flaw.right) <= flaw.entry.room(flaw.right)


def _proof(flaw: Flaw) -> list[Text]:
    if flaw.own is None or flaw.working is None or not isinstance(flaw.own.value, float):
        return []
    entry, rule, own = flaw.entry, flaw.own.formula, flaw.own.value
    trace, quantities = flaw.working.own(flaw.own.way), flaw.working.problem.quantities
    result = measure(entry.in_books_scale(own), entry.unit)
    in_own_units = {key: quantities[key].from_si(value) for key, value in trace.values.items()}
    if _gives(rule, in_own_units, trace.source, entry.in_books_scale(own)):
        worked, line = substituted(rule, in_own_units, trace.source), EQUALS
    else:
        worked, line = (
            substituted(rule, trace.values, trace.source),
            EQUALS if entry.in_books_scale(own) == own else IN_SI,
        )
    if worked is None and not rule.solvers:
        symbols = {key: quantities[key].printed_symbol for key in rule.names}
        worked, line = in_symbols(rule, symbols, trace.values, trace.source), EQUALS
    if worked is not None:
        proof = OWN_NUMBERS.format(line=line.format(worked=worked, in_si=number(own), result=result))
    else:
        proof = LOOKED_UP.format(value=result) if looks_up(rule) else OWN_NUMBERS.format(line=result)
    return [proof] if _own_is_right(flaw) else [proof, WRONG_ABOVE]


def _gives(rule: Formula, values: Values, source: Source, result: float) -> bool:
    """Where a formula holds in the book's own units, its proof need not be in SI."""
    try:
        return not looks_up(rule) and math.isclose(float(rule(values, source)), result)
    except UnsolvableError:
        return False


def _word(quantity: Quantity, value: Value) -> Text:
    return (
        quantity.options[value].label if value in quantity.options and isinstance(value, str) else Text.same(str(value))
    )
