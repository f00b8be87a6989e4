"""A column whose unit has the wrong dimension, such as m³/kg for m³/kmol, though its figures are sound."""

import ast
from collections import Counter
from collections.abc import Iterator
from typing import Any

from problem_bank import units
from problem_bank.definitions.formula import formula
from problem_bank.properties.tables import Table

USUAL_UNITS = (
    "kg/m^3", "m^3/kg", "m^3/kmol", "kg/kmol", "J/kg", "J/kmol", "J/m^3", "J/(kg*K)", "J/(kmol*K)", "J/(m^3*K)",
    "W/(m*K)", "W/(m^2*K)", "m^2/s", "Pa*s", "1/K",
)  # fmt: skip
UNITS_OF_CONSTANTS = {"R_universal": "J/(kmol*K)", "V_molar": "m^3/kmol", "p_normal": "Pa", "pi": ""}


def wrong_dimensions(table: Table) -> Iterator[tuple[str, str]]:
    """Each column that alone can put an identity's dimensions right by taking a usual unit, and that unit in SI."""
    products = [powers for text in table.identities if (powers := _powers(table, formula(text).tree))]
    sound = {name for powers in products if not _dimension(table, powers) for name in powers}
    for powers in products:
        mendings = [
            (column, unit)
            for column in sorted(powers.keys() & table.columns.keys() - sound)
            for unit in USUAL_UNITS
            if not _dimension(table, powers, **{column: unit})
        ]
        if len(mendings) == 1:
            yield mendings[0]


def _powers(table: Table, node: ast.expr) -> Counter[str] | None:
    """The power of each name in left/right; None where a sum, a call or a bare number hides the dimensions."""
    match node:
        case ast.Name(id=name) if name in table.columns or name in UNITS_OF_CONSTANTS:
            return Counter({name: 1})
        case ast.BinOp(left, ast.Mult() | ast.Div(), right) | ast.Compare(left, _, [right]):
            first, second = _powers(table, left), _powers(table, right)
            if first is None or second is None:
                return None
            is_a_product = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)
            first.update({name: power if is_a_product else -power for name, power in second.items()})
            return first
    return None


def _dimension(table: Table, powers: Counter[str], /, **instead: str) -> Any:
    """Empty where the dimensions cancel."""
    product = units.registry().Unit("")
    for name, power in powers.items():
        unit = instead.get(name, UNITS_OF_CONSTANTS.get(name, table.column(name).unit))
        product *= units.registry().Unit(unit.replace(units.CELSIUS, units.KELVIN)) ** power
    return product.dimensionality
