"""What probably went wrong in a wrong step. A hint names the kind of mistake, and never a value."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problem_bank import units
from problem_bank.definitions.formula import Value, formula
from problem_bank.definitions.quantities import STOCK_HINTS, Step
from problem_bank.marking.nearness import is_near, rounded, rounding_error
from problem_bank.marking.neighbours import Neighbourhood
from problem_bank.marking.working import SOUND_WAYS, Working
from problem_bank.properties.source import BOOK_ZERO_CELSIUS
from problem_bank.text import Text

DECLARED = "declared"
DIAGNOSES = {
    "sign": Text("Перевірте знак.", "Check the sign."),
    "power-of-ten": Text(
        "Перевірте порядок числа: степінь десяти або префікс одиниці (кіло-, мега-, мілі-). "
        "Одна кома чи крапка в числі — це десятковий знак.",
        "Check the order of magnitude: a power of ten, or a unit prefix (kilo-, mega-, milli-). "
        "A single comma or point in a number is its decimal mark.",
    ),
    "time-unit": Text(
        "Перевірте одиниці часу: години, хвилини чи секунди.", "Check the unit of time: hours, minutes or seconds."
    ),
    "percent": Text(
        "Схоже, переплутано відсотки і частки одиниці.", "A percentage and a fraction seem to be mixed up."
    ),
    "celsius": Text(
        "Схоже, взято градуси Цельсія (°C) там, де потрібні кельвіни.",
        "This looks like degrees Celsius (°C) where kelvins belong.",
    ),
    "kelvin": Text(
        "Схоже, взято кельвіни там, де потрібні градуси Цельсія (°C) або різниця температур.",
        "This looks like kelvins where degrees Celsius (°C) or a temperature difference belong.",
    ),
    "digits": Text(
        "Замало значущих цифр: число округлено надто грубо.", "Too few significant digits: it is rounded too coarsely."
    ),
    "whole": Text("Тут потрібне ціле число.", "A whole number is wanted here."),
    "other-variant": Text(
        "Схоже, взято дані іншого варіанта: звірте їх зі своїм аркушем.",
        "This looks like the data of another variant: check them against your sheet.",
    ),
    **STOCK_HINTS,
    DECLARED: Text("Типова помилка цієї задачі.", "A common mistake in this problem."),
}
POWERS_OF_TEN = [10.0**power for power in range(-12, 13) if power]
TIME_RATIOS = [ratio**sign for ratio in (60.0, 3600.0, 3.6) for sign in (1, -1)]
LARGEST_SHARE = 1.5
ANSWERS_THAT_RULE_OUT_CHANCE = 3

_INVOLVES_TIME = re.compile(r"\b(s|min|h)\b|^[kM]?W$")
_STOCK_CODES = {hint: code for code, hint in STOCK_HINTS.items()}


@dataclass(frozen=True, slots=True)
class Diagnosis:
    code: str
    hint: Text


def diagnose(working: Working, nearby: Neighbourhood, step: Step) -> Diagnosis | None:
    return next(_diagnoses(working, nearby, step, working.written[step.key]), None)


def _diagnoses(working: Working, nearby: Neighbourhood, step: Step, value: Value) -> Iterator[Diagnosis]:
    """From the surest down."""
    expected = [trace.own.get(step.key) for way in SOUND_WAYS for trace in (working.reference(way), working.own(way))]
    numbers = list({number for number in expected if isinstance(number, float) and number})
    enough = len(working.written) >= ANSWERS_THAT_RULE_OUT_CHANCE
    if enough and nearby.explains(step):
        yield _stock("other-variant")
    if isinstance(value, float) and value:
        yield from map(_stock, _slips_of_notation(step, value, numbers))
    yield from _declared_mistakes(working, step, value)
    if isinstance(value, float) and value:
        if is_near(step, value, working.without_kelvins.own.get(step.key)):
            yield _stock("celsius")
        yield from map(_stock, _slips_of_size(step, value, numbers))
    if not enough and not step.discrete and nearby.explains(step):
        yield _stock("other-variant")


def _slips_of_notation(step: Step, value: float, expected: list[float]) -> Iterator[str]:
    def fits(mended: float) -> bool:
        return any(is_near(step, mended, number) for number in expected)

    if step.whole and not value.is_integer():
        yield "whole"
    if step.unit == units.KELVIN and not step.difference and fits(value + BOOK_ZERO_CELSIUS):
        yield "celsius"
    if step.unit in (units.CELSIUS, units.KELVIN) and (step.difference or step.unit == units.CELSIUS):
        error = rounding_error(value, step.digits)
        if any(is_near(step, value - BOOK_ZERO_CELSIUS, number, 2 * error) for number in expected):
            yield "kelvin"
    if fits(-value):
        yield "sign"
    is_share = not step.whole and all(abs(number) <= LARGEST_SHARE for number in expected)
    if (step.unit == "" and is_share and fits(value / 100)) or (step.unit == "%" and fits(value * 100)):
        yield "percent"


def _slips_of_size(step: Step, value: float, expected: list[float]) -> Iterator[str]:
    def scaled_by_one_of(ratios: list[float]) -> bool:
        return any(abs(value / ratio / number - 1) <= reach for ratio in ratios for number in expected)

    reach = max(step.tolerance.relative, 0.005)
    coarse = (rounded(number / step.factor, digits) for number in expected for digits in range(1, step.digits))
    if not step.whole and rounded(value / step.factor, 12) in coarse:
        yield "digits"
    if scaled_by_one_of(POWERS_OF_TEN):
        yield "power-of-ten"
    if _INVOLVES_TIME.search(step.unit) and scaled_by_one_of(TIME_RATIOS):
        yield "time-unit"


def _declared_mistakes(working: Working, step: Step, value: Value) -> Iterator[Diagnosis]:
    """The step's own, then those of the blank steps above it, where the mistake could not be seen."""
    for origin in reversed(working.steps_behind(step, formula(step.formula))):
        if origin is step or origin.key not in working.written:
            for mistake in origin.mistakes:
                if is_near(step, value, working.mistaken(origin, mistake.formula).own.get(step.key)):
                    yield Diagnosis(_STOCK_CODES.get(mistake.hint, DECLARED), mistake.hint)


def _stock(code: str) -> Diagnosis:
    return Diagnosis(code, DIAGNOSES[code])
