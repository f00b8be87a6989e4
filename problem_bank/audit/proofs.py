"""The arithmetic that proves a finding, as a line of text: `1/0,01756 = 56,948`."""

import ast
import inspect
from collections.abc import Mapping

from problem_bank import units
from problem_bank.definitions.formula import Formula, Values, formula
from problem_bank.errors import UnsolvableError
from problem_bank.properties.figures import local_figure
from problem_bank.properties.source import Source
from problem_bank.solvers.registry import CONSTANTS, solvers
from problem_bank.text import Text, format_number

SHOWN_DIGITS = 5
LONGEST_LINE = 160
SUM, PRODUCT, POWER, ATOM = range(4)
_OPERATORS = {ast.Add: (" + ", SUM), ast.Sub: (" − ", SUM), ast.Mult: ("·", PRODUCT), ast.Div: ("/", PRODUCT)}


def number(value: float, digits: int = SHOWN_DIGITS) -> Text:
    return Text(format_number(value, "uk", digits), format_number(value, "en", digits))


def measure(value: float | str, unit: str) -> Text:
    """A value, or a figure as printed, with its unit."""
    written = local_figure(value.replace("-", "−")) if isinstance(value, str) else number(value)
    return Text.same("{value} {unit}").format(value=written, unit=units.label(unit)) if unit else written


def substituted(rule: Formula, values: Values, source: Source) -> Text | None:
    """The formula with its numbers put in; None where it is a bare look-up, or too long to read."""
    try:
        (uk, rank), (en, _) = (_Line(language, values, source).write(rule.tree) for language in ("uk", "en"))
    except UnsolvableError:
        return None
    is_bare = (
        not any(sign in en[1:] for sign in (" + ", " − ", "/", "^", "ln(", "log10(", "exp(", "sqrt("))
        and rank != PRODUCT
    )
    return None if is_bare or len(en) > LONGEST_LINE else Text(uk, en)


def in_symbols(rule: Formula, symbols: Mapping[str, Text], values: Values, source: Source) -> Text:
    uk, en = (_Line(language, values, source, symbols).write(rule.tree)[0] for language in ("uk", "en"))
    return Text(uk, en)


class _Line:
    def __init__(
        self, language: str, values: Values, source: Source, symbols: Mapping[str, Text] | None = None
    ) -> None:
        self.language, self.values, self.source, self.symbols = language, values, source, symbols or {}

    def write(self, node: ast.expr) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        match node:
            case ast.Name(id=name) if name in self.symbols:
                return self.symbols[name].get(self.language), ATOM
            case ast.Name(id="pi"):
                return CONSTANTS["pi"].symbol, ATOM
            case ast.BinOp(left, ast.Pow(), right):
                return f"{self._operand(left, ATOM)}^({self.write(right)[0]})", POWER
            case ast.BinOp(left, operator, right):
                sign, rank = _OPERATORS[type(operator)]
                inverts = isinstance(operator, ast.Sub | ast.Div)
                second = self._operand(right, rank + inverts)
                return self._operand(left, rank) + sign + (f"({second})" if second[0] == "−" else second), rank
            case ast.UnaryOp(ast.USub(), operand):
                return "−" + self._operand(operand, PRODUCT), SUM
            case ast.IfExp(test, body, orelse):
                return self.write(body if self._value(test) else orelse)
            case ast.Call():
                return self._call(node)
        return self._figure(node)

    def _call(self, node: ast.Call) -> tuple[str, int]:
        solver = solvers()[ast.unparse(node.func)]
        if solver.name in ("ln", "log10", "exp", "sqrt"):
            return f"{solver.name}({self.write(node.args[0])[0]})", ATOM
        if solver.shows is None or solver.takes_source or self.symbols:
            return self._figure(node)
        bound = inspect.Signature(solver.parameters).bind(*map(self._value, node.args))
        bound.apply_defaults()
        if not all(isinstance(argument, float | int | str) for argument in bound.arguments.values()):
            return self._figure(node)
        return _Line(self.language, bound.arguments, self.source).write(formula(solver.shows).tree)

    def _figure(self, node: ast.expr) -> tuple[str, int]:
        value = self._value(node)
        if isinstance(value, str):
            return value, ATOM
        written = format_number(value, self.language, SHOWN_DIGITS + isinstance(node, ast.Constant))
        return (f"({written})" if value < 0 or "·" in written else written), ATOM

    def _operand(self, node: ast.expr, least: int) -> str:
        written, rank = self.write(node)
        return written if rank >= least else f"({written})"

    def _value(self, node: ast.expr) -> float | str:
        return formula(ast.unparse(node))(self.values, self.source)
