"""Keeping text as text in a CSV file, and taking the guard off again on reading."""

import re

_FORMULA_START = r"\s*[=+\-@＝＋－＠]|[\t\r]"
_FORMULA = re.compile(rf"'*(?:{_FORMULA_START})")
_NUMBER_OR_DASH = re.compile(r"-(?:\d+(?:[.,]\d+)?)?")
# What Excel would turn into a number or a date: 0429, 21/04, 1E5.
_NUMBER_LIKE = r"\d[\d .,/:-]{0,100}(?:[eE][+-]?\d{1,3})?"
_CONVERTIBLE = re.compile(_NUMBER_LIKE)
_AS_TEXT = re.compile(r'="([^"]*)"')


def without_formula(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER_OR_DASH.fullmatch(text) else text


def for_excel(text: str) -> str:
    """`="0429"` is the one spelling that Excel shows as 0429. Only digits and their separators ever go into it."""
    return f'="{text}"' if _CONVERTIBLE.fullmatch(text) else without_formula(text)


def unguarded(text: str) -> str:
    if text.startswith("'") and _FORMULA.match(text):
        return text[1:].strip()
    if text.startswith('="') and (found := _AS_TEXT.fullmatch(text)):
        return found[1].strip()
    return text
