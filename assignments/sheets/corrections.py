"""The book's errors that lie in a variant's way, worded for its sheet."""

import math
import re
from collections.abc import Collection
from dataclasses import replace

from problem_bank.definitions.chain import Solution
from problem_bank.presentation.wording import is_required
from problem_bank.properties.figures import Erratum, figure, last_place
from problem_bank.text import LANGUAGES, Text

_NUMBER = re.compile(r"(?<![\w.,])\d+(?:[ \u00a0]\d{3}(?!\d))*(?:[.,]\d+)?")
TELLING_DIGITS = 3  # a shorter number in a reason is a row or a count, not a result

_WITHOUT_VALUE = Text(
    "{where}: надруковане значення хибне. Знайдіть правильне за сусідніми значеннями або в довіднику.",
    "{where}: the printed value is wrong. Find the right value from its neighbours or in a handbook.",
)
_BARE = Text(
    "{where}: у підручнику тут помилка. Користуйтеся даними й вказівками цього аркуша.",
    "{where}: the book is wrong here. Use the data and the method on this sheet.",
)


def corrections(solution: Solution, asked: Collection[str] | None = None) -> tuple[Text, ...]:
    """A correction that would state an answer that earns points is cut short of it."""
    errata = solution.errata
    if not errata:
        return ()
    values = [(it, it.from_si(solution.trace.own[it.key])) for it in solution.steps if is_required(it, asked)]
    choices = [step.options[value].label for step, value in values if isinstance(value, str) and step.options]
    given = set(solution.variant.given.values())
    secrets = [abs(value) for _, value in values if isinstance(value, float) and value and value not in given]
    return tuple(dict.fromkeys(_worded(erratum, secrets, choices) for erratum in errata))


def _worded(erratum: Erratum, secrets: list[float], choices: list[Text]) -> Text:
    reasons = {language: erratum.reason.get(language) for language in LANGUAGES}
    telling = any(
        _tells(reason, secrets) or any(_names(reason, choice.get(language)) for choice in choices)
        for language, reason in reasons.items()
    )
    if erratum.printed is None or erratum.corrected is None:
        return _BARE.format(where=erratum.where) if telling else erratum.explanation
    if _tells(erratum.corrected, secrets):
        return _WITHOUT_VALUE.format(where=erratum.where)
    return (replace(erratum, reason=Text.same("")) if telling else erratum).explanation


def _names(text: str, option: str) -> bool:
    """Whether all of an option's words are in the text, in any order and with any endings."""
    stems = [word[: max(3, len(word) - 2)] for word in re.findall(r"\w+", option.lower())]
    return all(re.search(rf"\b{stem}", text.lower()) for stem in stems)


def _tells(text: str, secrets: list[float]) -> bool:
    """Whether a number in the text is a secret rounded, in any unit that differs by thousands."""
    for match in _NUMBER.findall(text.replace("\u00a0", " ")):
        number = figure(match)
        if number and len(re.sub(r"\D", "", match).lstrip("0")) >= TELLING_DIGITS:
            for secret in secrets:
                scaled = secret * 1000.0 ** round(math.log(number / secret, 1000))
                if abs(scaled - number) <= max(last_place(match) / 2, 0.002 * number):
                    return True
    return False
