"""Lines that can be checked by themselves: a substitution in an example, or a constant of the text."""

import ast
import copy
import math

from problem_bank.audit.findings import Finding, Kind
from problem_bank.audit.proofs import measure, number, substituted
from problem_bank.audit.reading import checked_formula
from problem_bank.audit.slips import Slip, agreed, likeliest, mendings, rounding_room, value_of
from problem_bank.definitions.examples import Arithmetic
from problem_bank.definitions.formula import Formula
from problem_bank.errors import UnsolvableError
from problem_bank.properties.figures import last_place
from problem_bank.properties.source import Reading, Source
from problem_bank.properties.tables import Table
from problem_bank.text import Text, join

DIGITS_OF_A_ROUNDED_OPERAND = 3  # a shorter number in a substitution is taken as exact
LAST_DIGIT_ROOM = 3
SLIDE_RULE = 0.005
REVISED_CONSTANT = 0.005  # how far physical constants and conventions have moved since the books' sources
OLD_TABLES = 0.01
CHART_READING = 0.04
PLAIN_FUNCTIONS = ("sqrt", "ln", "log10", "exp", "sin", "cos", "tan", "abs", "min", "max", "ceil", "floor")

CLAIM = Text("{what}: надруковано {printed}, а {proof}.", "{what}: {printed} is printed, but {proof}.")
TRUE_VALUE = Text("правильне значення — {value}", "the true value is {value}")


def check_line(
    line: Arithmetic, tables: dict[str, Table], kind: Kind, finding_id: str, book: str, place: Text
) -> Finding | None:
    rule, printed, unit = checked_formula(line.formula, (), line.what), value_of(line.printed), line.unit or ""
    results = _results(rule, tables)
    if not results:
        return None
    source, expected = results[0]
    room = _room(line, rule, source, expected, kind)
    if any(abs(printed - result) <= room for _, result in results):
        # However small the difference, it is a misprint where digits out of place account for it exactly.
        misplaced = (each.value for each in mendings(line.printed) if each.slip in (Slip.SWAP, Slip.LENGTH))
        if math.isclose(printed, expected) or not any(math.isclose(value, expected) for value in misplaced):
            return None
    mending = agreed(likeliest(line.printed, expected, room), line.corrected, room)
    worked = substituted(rule, {}, source)
    proof = (
        Text.same("{worked} = {value}").format(worked=worked, value=number(expected))
        if worked
        else TRUE_VALUE.format(value=measure(expected, unit))
    )
    claim = CLAIM.format(what=line.what, printed=measure(line.printed, unit), proof=proof)
    return Finding(
        id=finding_id,
        book=book,
        where=Text.same("{place}: {what}").format(place=line.place or place, what=line.what),
        kind=kind,
        explanation=join([claim, *mending.diagnosis(line.reason)]),
        printed=printed,
        expected=mending.value if mending.written == line.corrected else expected,
        unit=unit,
        figure=line.printed,
        mending=mending.written,
        recorded=line.corrected is not None,
    )


def _results(rule: Formula, tables: dict[str, Table]) -> list[tuple[Source, float]]:
    found = []
    for reading in (Reading.BOOK, Reading.EXACT):
        source = Source(reading, tables)
        try:
            result = rule({}, source)
        except UnsolvableError:
            continue
        if isinstance(result, float):
            found.append((source, result))
    return found


def _room(line: Arithmetic, rule: Formula, source: Source, result: float, kind: Kind) -> float:
    digits = rounding_room(line.printed)
    room = max(digits + _operand_room(rule, source, result), min(LAST_DIGIT_ROOM * digits, SLIDE_RULE * abs(result)))
    if line.chart:
        return digits + CHART_READING * abs(result)
    if looks_up(rule):
        return max(room, OLD_TABLES * abs(result))
    return max(room, REVISED_CONSTANT * abs(result)) if kind is Kind.CONSTANT else room


def looks_up(rule: Formula) -> bool:
    """Whether a formula takes a property from a table or from CoolProp, or finds a value by trial."""
    return any(solver.shows is None and solver.name not in PLAIN_FUNCTIONS for solver in rule.solvers)


def _operand_room(rule: Formula, source: Source, result: float) -> float:
    """The author may have worked with more digits than the substitution shows."""
    room = 0.0
    for index, node in enumerate(ast.walk(rule.tree)):
        if not isinstance(node, ast.Constant) or not isinstance(node.value, float | int):
            continue
        written = f"{node.value:.12g}"
        if len(written.partition("e")[0].replace(".", "").strip("0")) < DIGITS_OF_A_ROUNDED_OPERAND:
            continue
        tree = copy.deepcopy(rule.tree)
        operand = list(ast.walk(tree))[index]
        assert isinstance(operand, ast.Constant)
        operand.value = node.value + last_place(written) / 2
        try:
            room += abs(float(Formula(tree)({}, source)) - result)
        except UnsolvableError:
            continue
    return room
