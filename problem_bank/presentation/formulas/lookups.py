"""Naming what a formula looks up: a cell of a book's table, or a property from reference data."""

import ast
import re
from dataclasses import dataclass

from problem_bank.definitions.formula import Value
from problem_bank.definitions.markup import symbol_for
from problem_bank.definitions.problem import Problem
from problem_bank.presentation.formulas.unfolding import Unfolder
from problem_bank.properties.tables import Table
from problem_bank.solvers.registry import solvers
from problem_bank.text import Text

TABLE = "table"  # the symbol by which a solver says that it is a look-up
_NAMING = ("name", "column", "fluid", "wanted")  # the parameters that say where to look, and not at what argument
_PROPERTIES = {
    "temperature": "t", "pressure": "p", "quality": "x", "density": "ρ", "volume": "v", "enthalpy": "h", "entropy": "s",
    "energy": "u", "latent_heat": "r", "cp": "c_p", "cv": "c_v", "conductivity": "λ", "viscosity": "μ",
    "kinematic_viscosity": "ν", "diffusivity": "a", "prandtl": "Pr", "expansion": "β", "surface_tension": "σ",
    "molar_mass": "μ", "mean_molar_cp": "μc_p",
}  # fmt: skip
_WORDS = {"air": Text("повітря", "air"), "water": Text("вода", "water"), "ammonia": Text("аміак", "ammonia")}
_CHEMICAL = re.compile(r"(?:[A-Z][a-z]?\d*)+")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_REFERENCE = Text("Довідкові властивості ({fluid})", "Reference properties ({fluid})")
_MEAN = Text("{where}, середнє за рядками", "{where}, the mean of the rows")


@dataclass(frozen=True, slots=True)
class Lookup:
    symbol: str
    where: str
    arguments: list[ast.expr]
    headings: list[str]  # a symbol for each argument


def lookup(call: ast.Call, unfolder: Unfolder, language: str) -> Lookup | None:
    solver, problem = solvers()[ast.unparse(call.func)], unfolder.solution.problem
    if solver.symbol != TABLE:
        return None
    names = [parameter.name for parameter in solver.parameters]
    named = {name: str(unfolder.value(it)) for name, it in zip(names, call.args, strict=False) if name in _NAMING}
    names += names[-1:] * len(call.args)  # the last parameter may take several keys
    keyed = [(name, it) for name, it in zip(names, call.args, strict=False) if name not in _NAMING]
    arguments = [argument for _, argument in keyed]
    table = problem.tables_by_name.get(named.get("name", ""))
    if table is None:
        where = _REFERENCE.format(fluid=word_for(named.get("fluid", ""), problem, language))
        headings = [_PROPERTIES.get(name, name) for name, _ in keyed]
        return Lookup(_PROPERTIES.get(named.get("wanted", ""), "f"), where.get(language), arguments, headings)
    where = table.place or table.title or Text.same(table.name)
    if table.place and table.title:
        where = Text.same("{place} ({title})").format(place=table.place, title=table.title)
    where = _MEAN.format(where=where) if solver.name == "table_mean" else where
    symbol, *keys = (_column_symbol(table, it).get(language) for it in (named.get("column", "f"), *table.key_columns))
    headings = keys if len(keys) == len(arguments) else [""] * len(arguments)
    return Lookup(symbol, where.get(language), arguments, headings)


def _column_symbol(table: Table, column: str) -> Text:
    return table.column(column).symbol or Text.same(_PROPERTIES.get(column) or symbol_for(column))


def word_for(word: Value, problem: Problem, language: str) -> str:
    """A word of a formula for people: a chemical formula, or the label that the problem gives it."""
    word = str(word)
    if _CHEMICAL.fullmatch(word) and not re.match(r"R\d", word):
        return word.translate(_SUBSCRIPTS)
    labels = (it.options[word].label for it in problem.quantities.values() if word in it.options)
    return next(labels, _WORDS.get(word.lower(), Text.same(word))).get(language)
