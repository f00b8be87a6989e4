"""One step worked out: its symbol = the formula = the numbers put in = the result."""

import ast
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from problem_bank import units
from problem_bank.definitions.chain import Solution
from problem_bank.definitions.quantities import Step
from problem_bank.errors import UnsolvableError
from problem_bank.presentation.formulas.lookups import lookup
from problem_bank.presentation.formulas.setting import (
    DIGITS,
    MATHEMATICS,
    ArgumentSetter,
    NumberSetter,
    SymbolSetter,
    rounded,
)
from problem_bank.presentation.formulas.tree import Atom, Kind, Node, joined, operator, row
from problem_bank.presentation.formulas.unfolding import Unfolder, agree
from problem_bank.presentation.wording import DATUM_DIGITS, equated, symbol_of, unit_of, with_unit, written
from problem_bank.text import format_number

EQUALS = operator("=")
REPRODUCED = 1e-3  # the numbers as printed must give the result this closely
_RELATIONS: dict[type[ast.cmpop], str] = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}
_COHERENT = ("m", "kg", "s", "K", "kmol", "N", "Pa", "J", "W", "V", "A", "m^3")


@dataclass(frozen=True, slots=True)
class Working:
    line: Node
    sources: tuple[str, ...]  # the tables that it reads, marked up
    conditions: tuple[Node, ...]  # the inequalities that chose its formula


def working(step: Step, solution: Solution, language: str) -> Working:
    unfolder = Unfolder(solution)
    value, digits = solution.trace.own[step.key], max(DIGITS, step.digits + 1)
    answer = step.from_si(value)
    answer = answer if isinstance(answer, str) or step.whole else rounded(answer, digits)
    result = Atom(written(step, answer, language, digits), Kind.RESULT)
    tree = unfolder.unfold(solution.trace.formulas[step.key].tree)
    symbols = SymbolSetter(unfolder, language)
    hidden = {datum.key for datum in solution.problem.given if datum.hidden}
    tests = (test for test in unfolder.conditions if not _uses(test, hidden))
    conditions = tuple(dict.fromkeys(_condition(test, unfolder, language) for test in tests))
    if _uses(tree, hidden):  # the student was never given it, so only the result is shown
        tree = ast.Constant(value)
    sources = _sources(tree, unfolder, language)
    if isinstance(value, str):
        return Working(result, sources, conditions)

    stages: list[Node] = [Atom(symbol_of(step, language), Kind.SYMBOL)]
    if isinstance(tree, ast.Call) and ast.unparse(tree.func) not in MATHEMATICS:
        if not lookup(tree, unfolder, language):
            stages += [symbols.set(tree), ArgumentSetter(unfolder, language).set(tree)]
    elif isinstance(tree, ast.Name):
        stages.append(symbols.set(tree))
    elif not isinstance(tree, ast.Constant):
        numbers = NumberSetter(unfolder, language, _digits_needed(tree, value, unfolder))
        stages += [symbols.set(tree), numbers.set(tree)]
        if step.factor != 1 and value:
            figure = format_number(rounded(value, digits), language, digits)
            stages.append(Atom(with_unit(figure, unit_of(coherent_unit(step.unit), language)), Kind.NUMBER))
    return Working(joined([*dict.fromkeys(stages), result], EQUALS), sources, conditions)


@lru_cache(maxsize=256)
def coherent_unit(unit: str) -> str:
    """The unit that a value has inside a formula: `J/kg` for `kJ/kg`; none for a share."""
    registry = units.registry()
    by_dimension = {registry.Unit(name).dimensionality: name for name in _COHERENT}
    spelt = unit.replace(units.CELSIUS, units.KELVIN).replace("W*h", "J")
    if registry.Unit(spelt).dimensionless:
        return ""
    return re.sub(r"[A-Za-z]\w*", lambda name: by_dimension.get(registry.Unit(name[0]).dimensionality, name[0]), spelt)


def _uses(tree: ast.expr, keys: set[str]) -> bool:
    return any(isinstance(node, ast.Name) and node.id in keys for node in ast.walk(tree))


def _digits_needed(tree: ast.expr, result: float, unfolder: Unfolder) -> int:
    """A difference of close numbers needs more digits for the printed arithmetic to come out."""
    trace = unfolder.solution.trace
    for digits in range(DIGITS, DATUM_DIGITS) if result else ():
        shown = {key: rounded(value, digits) for key, value in trace.own.items() if isinstance(value, float)}
        with suppress(UnsolvableError):
            if agree(unfolder.value(tree, trace.values | shown), result, REPRODUCED):
                return digits
    return DATUM_DIGITS if result else DIGITS


def _condition(test: ast.Compare, unfolder: Unfolder, language: str) -> Node:
    symbols, numbers = SymbolSetter(unfolder, language), NumberSetter(unfolder, language)

    def side(node: ast.expr) -> Node:
        value = numbers.constant(unfolder.value(node), DIGITS)[0]
        if isinstance(node, ast.Name) and node.id in unfolder.solution.problem.quantities:
            value = ArgumentSetter(unfolder, language).argument(node) if in_own_units else value
        return value if isinstance(node, ast.Constant) else row(symbols.set(node), EQUALS, value)

    sides = (test.left, test.comparators[0])
    in_own_units = all(isinstance(node, ast.Name) for node in sides)
    return row(side(sides[0]), operator(_RELATIONS[type(test.ops[0])]), side(sides[1]))


def _sources(tree: ast.expr, unfolder: Unfolder, language: str) -> tuple[str, ...]:
    setter, quantities = ArgumentSetter(unfolder, language), unfolder.solution.problem.quantities
    readings: dict[str, dict[str, None]] = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and (found := lookup(node, unfolder, language)):
            for argument, heading in zip(found.arguments, found.headings, strict=True):
                value = setter.argument(argument)
                assert isinstance(value, Atom)
                quantity = quantities.get(argument.id) if isinstance(argument, ast.Name) else None
                symbol = symbol_of(quantity, language) if quantity else heading
                symbol = "" if isinstance(unfolder.value(argument), str) else symbol
                readings.setdefault(found.where, {})[equated(symbol, value.text)] = None
    return tuple(f"{where}: {'; '.join(at)}" for where, at in readings.items())
