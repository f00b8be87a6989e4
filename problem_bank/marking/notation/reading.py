"""A typed answer as a number in the key's unit."""

import re
from dataclasses import dataclass
from fractions import Fraction

from problem_bank.folding import tidy
from problem_bank.marking.notation import numerals, refusals, unit_syntax
from problem_bank.marking.notation.conversion import SAME, Conversion, conversion
from problem_bank.marking.notation.refusals import UnreadableError

MAX_ANSWER_LENGTH = 120

_PLAIN = re.compile(r"-?([0-9]{1,20})(?:[.,]([0-9]{1,20}))?")


@dataclass(frozen=True, slots=True)
class Number:
    value: float  # in the key's unit
    digits: int  # significant digits as typed: 1500 has four, 0,050 has two


def read_number(typed: str, unit: str, *, difference: bool = False) -> Number | None:
    """Read `typed` for a key declared in `unit`; None for a blank. A bare number is in the key's unit.

    `difference` marks a temperature difference, for which 1 °C is 1 K. Raises `UnreadableError` with the cause.
    """
    if len(typed) > MAX_ANSWER_LENGTH:
        if typed.isspace():
            return None
        raise UnreadableError(refusals.TOO_LONG.format(limit=MAX_ANSWER_LENGTH))
    if plain := _PLAIN.fullmatch(typed):
        whole, decimals = plain.groups("")
        digits = len((whole + decimals).lstrip("0")) or 1
        return Number(float(typed.replace(",", ".")) or 0.0, digits)
    if not tidy(typed):
        return None
    numeral = numerals.split(typed)
    scale, offset = _conversion(numeral, unit, difference)
    _, figures, exponent = numeral.value.as_tuple()
    try:
        value = float(Fraction(numeral.value) * scale + offset)
        last_digit = float(Fraction(10) ** int(exponent) * scale)
    except OverflowError:
        raise UnreadableError(refusals.OUT_OF_RANGE) from None
    if last_digit == 0:
        raise UnreadableError(refusals.OUT_OF_RANGE)
    return Number(value, len(figures))


def _conversion(numeral: numerals.Numeral, unit: str, difference: bool) -> Conversion:
    if not numeral.after:
        # In «p (ат) = 2» the brackets may hold a unit or an index.
        if numeral.note and _would_convert(numeral.note, unit, difference):
            raise UnreadableError(refusals.UNIT_BEFORE_NUMBER)
        return SAME
    if unit_syntax.parse(numeral.after) is None:
        numerals.refuse_more_numbers(numeral.after)
    return conversion(numeral.after, unit, difference)


def _would_convert(typed: str, unit: str, difference: bool) -> bool:
    try:
        return conversion(typed, unit, difference) != SAME
    except UnreadableError:
        return False
