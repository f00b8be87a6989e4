"""What marking is told, and what it returns."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from typing import Any

from problem_bank.definitions.formula import Value
from problem_bank.properties.figures import Erratum
from problem_bank.text import Text

DEFAULT_CARRIED_CREDIT = 0.5


class Verdict(StrEnum):
    CORRECT = "correct"
    BOOK_ERROR = "book_error"
    CARRIED = "carried"
    WRONG = "wrong"
    MISSING = "missing"
    UNREADABLE = "unreadable"


@dataclass(frozen=True, slots=True)
class Policy:
    carried_credit: float = DEFAULT_CARRIED_CREDIT
    weights: Mapping[str, float] | None = None  # the steps that count, in place of the problem's required ones
    own_measurements: bool = False  # a lab's readings are among the typed answers


@dataclass(frozen=True, slots=True)
class StepMark:
    key: str
    verdict: Verdict
    typed: str = ""
    value: Value | None = None  # as it was read, in the step's own unit
    credit: float = 0.0
    weight: float = 0.0
    diagnosis: str | None = None
    hint: Text | None = None
    errata: tuple[Erratum, ...] = ()


@dataclass(frozen=True, slots=True)
class Marking:
    steps: Mapping[str, StepMark]  # in the chain's order
    doubts: Mapping[str, Text] = field(default_factory=dict)  # by the key of an implausible measurement

    @property
    def score(self) -> float:
        """From 0 to 1."""
        total = sum(mark.weight for mark in self.steps.values())
        return sum(mark.credit * mark.weight for mark in self.steps.values()) / total if total else 0.0

    @property
    def first_wrong(self) -> StepMark | None:
        return next((mark for mark in self.steps.values() if mark.verdict is Verdict.WRONG), None)

    def to_json(self) -> dict[str, Any]:
        """`steps` is a list, since PostgreSQL does not keep the order of an object's keys."""
        steps = [
            {
                "key": mark.key,
                "verdict": mark.verdict.value,
                "typed": mark.typed,
                "value": mark.value,
                "credit": mark.credit,
                "weight": mark.weight,
                "diagnosis": mark.diagnosis,
                "hint": asdict(mark.hint) if mark.hint else None,
                "errata": [asdict(erratum) for erratum in mark.errata],
            }
            for mark in self.steps.values()
        ]
        return {"steps": steps, "doubts": {key: asdict(doubt) for key, doubt in self.doubts.items()}}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Marking":
        steps = {step["key"]: _step_from_json(step) for step in stored["steps"]}
        return cls(steps, {key: Text(**doubt) for key, doubt in stored["doubts"].items()})


def _step_from_json(stored: dict[str, Any]) -> StepMark:
    errata = tuple(
        Erratum(**erratum | {"where": Text(**erratum["where"]), "reason": Text(**erratum["reason"])})
        for erratum in stored["errata"]
    )
    hint = Text(**stored["hint"]) if stored["hint"] else None
    fields: dict[str, Any] = stored | {"verdict": Verdict(stored["verdict"]), "hint": hint, "errata": errata}
    return StepMark(**fields)
