"""A laboratory's readings as the student enters them, and the doubts that they raise."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from problem_bank import units
from problem_bank.definitions.formula import Value
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.quantities import Bounds, Given
from problem_bank.errors import UnsolvableError
from problem_bank.marking.answers import read_answer
from problem_bank.marking.notation import UnreadableError
from problem_bank.text import Text, join


@dataclass(slots=True)
class Measurements:
    values: dict[str, Value] = field(default_factory=dict)  # each in its datum's own unit
    unreadable: dict[str, Text] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    doubts: dict[str, Text] = field(default_factory=dict)


def measured_data(problem: Problem) -> list[Given]:
    return [datum for datum in problem.given if datum.measured]


def read_measurements(problem: Problem, typed: Mapping[str, str]) -> Measurements:
    read = Measurements()
    for datum in measured_data(problem):
        try:
            answer = read_answer(datum, typed.get(datum.key, ""))
        except UnreadableError as error:
            read.unreadable[datum.key] = error.message
            continue
        if answer is None:
            read.missing.append(datum.key)
            continue
        read.values[datum.key] = answer.value
        if datum.measured and isinstance(answer.value, float) and not datum.measured.hold(answer.value):
            read.doubts[datum.key] = _doubt(datum, datum.measured)
    return read


def complete_measurements(problem: Problem, typed: Mapping[str, str]) -> Measurements:
    """Raises `UnsolvableError` unless every reading is there: the processing is marked from them."""
    read = read_measurements(problem, typed)
    if lacking := [*read.missing, *read.unreadable]:
        names = join([problem.quantities[key].name for key in lacking], "; ")
        raise UnsolvableError(
            Text(
                "Немає або не прочитано результатів вимірювань: {names}.",
                "These measurements are missing or unreadable: {names}.",
            ).format(names=names)
        )
    return read


def _doubt(datum: Given, plausible: Bounds) -> Text:
    return Text(
        "Перевірте цей результат і його одиницю: на такій установці очікують від {least} до {most} {unit}",
        "Check this reading and its unit: such a rig gives from {least} to {most} {unit}",
    ).format(
        least="−∞" if plausible.min is None else plausible.min,
        most="∞" if plausible.max is None else plausible.max,
        unit=units.label(datum.unit),
    )
