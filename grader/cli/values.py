"""A quantity's value, as the commands write it for programs and for people."""

from grader.cli.output import language
from problem_bank.definitions.formula import Value
from problem_bank.definitions.markup import plain
from problem_bank.definitions.quantities import Quantity
from problem_bank.text import format_number

JSON_DIGITS = 12  # a float's last digits are noise of the arithmetic
TABLE_DIGITS = 6


def for_json(value: Value | None) -> Value | None:
    return float(f"{value:.{JSON_DIGITS}g}") if isinstance(value, float) else value


def for_people(quantity: Quantity, value: Value) -> str:
    if isinstance(value, str):
        return plain(quantity.options[value].label.get(language())) if value in quantity.options else value
    return format_number(value, language(), TABLE_DIGITS)
