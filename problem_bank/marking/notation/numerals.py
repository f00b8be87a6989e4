"""Splitting typed text into a leading symbol, a numeral and whatever follows it."""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

from problem_bank.folding import plain
from problem_bank.marking.notation import refusals
from problem_bank.marking.notation.refusals import UnreadableError

MAX_EXPONENT = 300

_SIGNS = str.maketrans(
    dict.fromkeys("×·⋅∙•∗✕✖⨯⨉＊・･‧⸱⁎\uf0d7\uf0b4", "*")  # the last two are pasted from Word's Symbol font
    | dict.fromkeys("º˚ᵒ∘◦\uf0b0", "°")
    | dict.fromkeys("≈≃≅∼~～", "≈")
    | dict.fromkeys("∕⁄÷", "/")
    | dict.fromkeys("‚٫", ",")
    | dict.fromkeys("ˆ＾", "^")
    | {"\uf02d": "-", "¯": "⁻", "ˉ": "⁻", "∆": "Δ", "[": "(", "]": ")", "{": "(", "}": ")", "\ufe0f": ""}
)
_LATEX = {"{,}": ",", r"\cdot": "*", r"\times": "*", r"\approx": "≈", r"^\circ": "°", r"\%": "%", r"\,": " "}
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+")
_SUBSCRIPT = re.compile("[₀-₉]+")
_OTHER_DIGIT = re.compile(r"[^\D0-9]")
# A raised zero stands in for the degree sign, and pasting lowers it: 25⁰С, 25 0С.
_ZERO_AS_DEGREE = re.compile(r"(?:(?<!\*10)\^0|(?<=\d) 0)(?= ?[CС]\b)", re.IGNORECASE)
_QUOTED = re.compile(r"""["«“„'$](.+)["»”“'$]""")

# A symbol that holds a power of ten, as a table's heading may, is not skipped: it would change the value.
_SYMBOL = r"[^\W\d](?:(?!10 ?(?:[-^]|\*\*))[^=≈:<>≤≥!;])*"
_ROUGHLY = r"(?i:приблизно|близько|примерно|около|about|approx\.?) "
_LEAD = re.compile(rf"(?:(?P<symbol>{_SYMBOL})[=≈:] ?)*[=≈ ]*(?:{_ROUGHLY})?")
_NOTE = re.compile(r"[(,/ ]+(.*?)[ )]*$")
_EXPONENT = r"[+-]? ?\d+"
_RAISED = rf" ?(?:\^|\*\*) ?(?:\( ?{_EXPONENT} ?\)|{_EXPONENT})|[+-]\^\d+"
_NUMERAL = re.compile(
    rf"""(?P<sign>[+-]?)[ ]?(?:
        10(?!\^0(?!\d))(?P<bare>{_RAISED.replace(" ", "[ ]")})
        | (?P<digits>[.,]?\d+(?:[.,']\d+|[ ](?!10[ ]?(?:\^|\*\*)|1[ ]?/)\d+)*)(?:[.,](?=[eеEЕ][+-]?\d|[ ]?\*))?
          (?: [ ]?[eеEЕ][ ]?(?P<e>{_EXPONENT.replace(" ", "[ ]")})
            | (?:[ ]?[*xхXХ][ ]?|[ ])10(?P<power>{_RAISED.replace(" ", "[ ]")})
            | [ ]?[*xхXХ][ ]?10[ ]?(?P<lowered>-\d+)
          )?
    )""",
    re.VERBOSE,
)
_WHOLE = r"\d*|[1-9]\d{0,2}(?P<mark>[ '.,])\d{3}(?:(?P=mark)\d{3})*"
_DECIMALS = r"\d+|\d{3}(?: \d{3})*(?: \d{1,3})"
_ONE_POINT = re.compile(r"\d*[.,]?\d+")
_GROUPED = re.compile(rf"(?P<whole>{_WHOLE})(?:(?P<point>[.,])(?P<decimals>{_DECIMALS}))?")
_OPERATION = re.compile(r" ?(?:[*/^+:xх(]|\*\*) ?[(-]?\d")
_SECOND_NUMBER = re.compile(r"(?:^[^\w(]*|[-±;,=≈] ?|\.\.| )(?:\d{2}|\d[.,]\d|\d(?![/\w]))|^[^\w(]+\d")


class Numeral(NamedTuple):
    value: Decimal  # keeps the digits as typed
    after: str  # the unit, if all is well
    note: str  # what follows the leading symbol's name: an index, or a unit as in «p, кПа =»


def split(typed: str) -> Numeral:
    text = _normalised(typed)
    lead = _LEAD.match(text)
    assert lead is not None  # every part of it is optional
    found = _NUMERAL.match(text, lead.end())
    if found is None:
        several = len(re.findall(r"\b\d[\d.,]*", text)) > 1
        raise UnreadableError(refusals.ONE_NUMBER if several else refusals.NOT_A_NUMBER)
    raised = found["bare"] or found["e"] or found["power"] or found["lowered"] or "0"
    digits = "1" if found["bare"] else _ungrouped(found["digits"])
    exponent = int(re.sub(r"[^\d-]", "", raised))
    if abs(exponent) + len(digits) > MAX_EXPONENT:
        raise UnreadableError(refusals.OUT_OF_RANGE)
    value = Decimal(f"{found['sign']}{digits}e{exponent}")
    note = _NOTE.search(lead["symbol"] or "")
    return Numeral(value, text[found.end() :].rstrip(" .,;").lstrip(), note[1] if note else "")


def refuse_more_numbers(after: str) -> None:
    """Name the cause when what follows the number is no unit but more numbers."""
    if _OPERATION.match(after):
        raise UnreadableError(refusals.EXPRESSION)
    if _SECOND_NUMBER.search(after):
        raise UnreadableError(refusals.ONE_NUMBER)


def _normalised(typed: str) -> str:
    for command, sign in _LATEX.items():
        typed = typed.replace(command, sign)
    text = _SUPERSCRIPT.sub(r"^\g<0>", typed.translate(_SIGNS))
    text = _SUBSCRIPT.sub(r"_\g<0>", text)
    text = plain(plain(text)).replace("⁄", "/").replace("^^", "^")  # the first pass makes a minus of ⁻
    text = _OTHER_DIGIT.sub(lambda digit: str(unicodedata.digit(digit[0])), text)
    quoted = _QUOTED.fullmatch(text)
    return _ZERO_AS_DEGREE.sub("°", quoted[1] if quoted else text.removeprefix("'")).strip()


def _ungrouped(digits: str) -> str:
    """A lone comma or point is always the decimal mark: 1,234 is a little over one."""
    if _ONE_POINT.fullmatch(digits):
        return digits.replace(",", ".")
    found = _GROUPED.fullmatch(digits)
    if found is None or (found["point"] and found["point"] == found["mark"]):
        raise UnreadableError(refusals.ONE_NUMBER if " " in digits else refusals.SEPARATORS.format(number=digits))
    return re.sub(r"\D", "", found["whole"]) + "." + (found["decimals"] or "").replace(" ", "")
