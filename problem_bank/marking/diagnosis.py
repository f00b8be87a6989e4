"""What probably went wrong in a wrong step. A hint names the kind of mistake, and never a value."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from problem_bank import units
from problem_bank.definitions.chain import Solution, follow
from problem_bank.definitions.formula import Value, formula
from problem_bank.definitions.problem import Problem, Scheme
from problem_bank.definitions.quantities import STOCK_HINTS, Step
from problem_bank.definitions.variants import DIGITS, issuable_names, variant
from problem_bank.errors import UnsolvableError
from problem_bank.marking.nearness import is_near, rounded, rounding_error
from problem_bank.marking.working import BOOK, SOUND_WAYS, Working, solution_of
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
# One value can fit a neighbour's key by chance; most of a solution cannot.
SHARE_FITTING_ANOTHER_VARIANT = 0.5
ANSWERS_THAT_RULE_OUT_CHANCE = 3
ROUNDING_DRIFT = 0.05

_INVOLVES_TIME = re.compile(r"\b(s|min|h)\b|^[kM]?W$")
_STOCK_CODES = {hint: code for code, hint in STOCK_HINTS.items()}


@dataclass(frozen=True, slots=True)
class Diagnosis:
    code: str
    hint: Text


def diagnose(working: Working, step: Step) -> Diagnosis | None:
    return next(_diagnoses(working, step, working.written[step.key]), None)


def neighbours(problem: Problem, name: str) -> list[str]:
    """The variants that a slip of the eye gives: the next row either way, or the code's digits swapped."""
    names = issuable_names(problem)
    if name not in names:
        return []
    if problem.variants.scheme is not Scheme.TWO_DIGITS:
        return [names[(names.index(name) + shift) % len(names)] for shift in (1, -1)]
    tens, ones = map(int, name)
    shifted = [f"{(tens + a) % DIGITS}{(ones + b) % DIGITS}" for a, b in ((0, 1), (0, -1), (1, 0), (-1, 0))]
    return [other for other in (name[::-1], *shifted) if other != name]


def _diagnoses(working: Working, step: Step, value: Value) -> Iterator[Diagnosis]:
    """From the surest down."""
    expected = [trace.own.get(step.key) for way in SOUND_WAYS for trace in (working.reference(way), working.own(way))]
    numbers = list({number for number in expected if isinstance(number, float) and number})
    enough = len(working.written) >= ANSWERS_THAT_RULE_OUT_CHANCE
    if enough and _fits_another_variant(working, step, value):
        yield _stock("other-variant")
    if isinstance(value, float) and value:
        yield from map(_stock, _slips_of_notation(step, value, numbers))
    yield from _declared_mistakes(working, step, value)
    if isinstance(value, float) and value:
        if is_near(step, value, _replayed(working, step, kelvin_offset=0.0)):
            yield _stock("celsius")
        yield from map(_stock, _slips_of_size(step, value, numbers))
    if not enough and not step.discrete and _fits_another_variant(working, step, value):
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
                if is_near(step, value, _replayed(working, step, {origin.key: mistake.formula})):
                    yield Diagnosis(_STOCK_CODES.get(mistake.hint, DECLARED), mistake.hint)


def _replayed(
    working: Working, step: Step, instead: Mapping[str, str] | None = None, kelvin_offset: float | None = None
) -> Value | None:
    source = replace(working.source(BOOK), kelvin_offset=kelvin_offset)
    steps = working.solution.steps
    above = steps[: next(position for position, other in enumerate(steps) if other is step) + 1]
    return follow(working.problem, working.solution.variant, above, source, working.written, instead).own.get(step.key)


def _fits_another_variant(working: Working, step: Step, value: Value) -> bool:
    problem = working.problem
    surest = 0
    for name in neighbours(problem, working.solution.variant.name):
        try:
            other = solution_of(problem, variant(problem, name))
        except UnsolvableError:
            continue
        if _is_within_drift(step, value, other.trace.own.get(step.key)):
            fitting = _fitting(working, other)
            if step.key in fitting and len(fitting) / len(working.written) >= SHARE_FITTING_ANOTHER_VARIANT:
                surest = max(surest, len(fitting))
    return surest > 0 and surest > len(_fitting(working, working.solution))


def _fitting(working: Working, solution: Solution) -> set[str]:
    """The written steps that are near a variant's key, or have drifted from it through rounding above them."""
    own = Working(solution, working.answers).own(BOOK).own
    found = set()
    for name, value in working.written.items():
        step, expected = working.problem.steps_by_key[name], solution.trace.own.get(name)
        follows = is_near(step, value, own.get(name)) and _is_within_drift(step, value, expected)
        if follows or is_near(step, value, expected):
            found.add(name)
    return found


def _is_within_drift(step: Step, value: Value, expected: Value | None) -> bool:
    return is_near(step, value, expected, ROUNDING_DRIFT * abs(expected) if isinstance(expected, float) else 0.0)


def _stock(code: str) -> Diagnosis:
    return Diagnosis(code, DIAGNOSES[code])
