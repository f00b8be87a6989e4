"""Students who agree with each other against the key. Their data differ, so their numbers need not be equal."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from problem_bank.definitions.formula import Value

FEWEST_STUDENTS = 3
LEAST_SHARE = 0.25  # of those who answered the step
LEAST_SHARE_FOR_A_CHOICE = 0.5  # with few choices, wrong answers agree by chance
ROUNDING = 0.006  # three significant digits, and a little for the steps above


class Dissent(NamedTuple):
    """A wrong answer. Both values are in the step's own unit."""

    value: Value
    key: Value
    data_hash: str


@dataclass(frozen=True, slots=True)
class Agreement:
    kind: str  # `value`: the same one; `ratio`: the key times `amount`; `offset`: the key plus `amount`
    amount: Value
    students: int
    variants: int


def agreement(dissents: Sequence[Dissent], answered: int, *, discrete: bool = False) -> Agreement | None:
    """The largest such group, if it is large enough; of equal ones, the simplest to explain."""
    if len(dissents) < FEWEST_STUDENTS:
        return None
    found = max(_same_choice(dissents) if discrete else _alike_numbers(dissents), key=lambda each: each.students)
    share = LEAST_SHARE_FOR_A_CHOICE if discrete else LEAST_SHARE
    return found if found.students >= max(FEWEST_STUDENTS, share * answered) else None


def _same_choice(dissents: Sequence[Dissent]) -> list[Agreement]:
    value, students = Counter(each.value for each in dissents).most_common(1)[0]
    return [Agreement("value", value, students, len({each.data_hash for each in dissents if each.value == value}))]


def _alike_numbers(dissents: Sequence[Dissent]) -> list[Agreement]:
    # A zero is what one writes for want of an answer.
    numbers = [(float(value), float(key), data) for value, key, data in dissents if value]
    return [
        _crowd("value", [(value, value, data) for value, _key, data in numbers]),
        _crowd("ratio", [(value / key, value / key, data) for value, key, data in numbers if key]),
        _crowd("offset", [(value - key, value, data) for value, key, data in numbers]),
    ]


def _crowd(kind: str, points: Sequence[tuple[float, float, str]]) -> Agreement:
    """The most points that could be one amount, each rounded in proportion to its second number."""
    spans = [(amount - abs(size) * ROUNDING, amount + abs(size) * ROUNDING) for amount, size, _data in points]
    depth, deepest, spot = 0, 0, 0.0
    for place, closes in sorted((end, closes) for span in spans for closes, end in enumerate(span)):
        depth += -1 if closes else 1
        if depth > deepest:
            deepest, spot = depth, place
    members = [point for point, (low, high) in zip(points, spans, strict=True) if low <= spot <= high]
    amount = median(amount for amount, _size, _data in members) if members else 0.0
    return Agreement(kind, amount, len(members), len({data for _amount, _size, data in members}))
