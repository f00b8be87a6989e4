"""Answers that fit a classmate's variant and not the student's own."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from assignments.issuing.models import Task
from assignments.issuing.pinning import pinned_variant
from problem_bank.definitions.formula import Value
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.quantities import Step
from problem_bank.marking.nearness import is_near
from problem_bank.marking.rule import fits
from problem_bank.marking.verdicts import Marking, Verdict

FEWEST_TELLING = 2  # among a hundred variants, one number fits some key by chance
LEAST_FIT = 0.7


class Likeness(NamedTuple):
    holders: list[Task]  # of the data that the answers fit
    theirs: float  # the share of the answers that fit those data
    own: float


class Classmates:
    """The different sets of data with which one problem was issued."""

    def __init__(self, problem: Problem, tasks: Iterable[Task]) -> None:
        self.problem = problem
        self.holders: dict[str, list[Task]] = {}
        for task in tasks:
            self.holders.setdefault(task.data_hash, []).append(task)

    def likeness(self, task: Task, typed: Mapping[str, str], marking: Marking) -> Likeness | None:
        telling = [
            (step, mark.value)
            for key, mark in marking.steps.items()
            if mark.verdict in (Verdict.WRONG, Verdict.CARRIED) and mark.value is not None
            if (step := self.problem.steps_by_key.get(key)) and not step.discrete
        ]
        if len(telling) < FEWEST_TELLING:
            return None
        candidates = [
            holders
            for data, holders in self.holders.items()
            if data != task.data_hash and _enough_fit(telling, holders[0].answers)
        ]
        if not candidates:
            return None
        own = self._fit(task, typed)
        best = max((Likeness(each, self._fit(each[0], typed), own) for each in candidates), key=lambda it: it.theirs)
        return best if best.theirs >= LEAST_FIT and best.theirs > own else None

    def _fit(self, task: Task, typed: Mapping[str, str]) -> float:
        return fits(self.problem, pinned_variant(self.problem, task), typed)


def _enough_fit(telling: list[tuple[Step, Value]], key: Mapping[str, Value]) -> bool:
    """Most of the values that miss the student's own key meet this one. Most keys are ruled out by the first few."""
    spare = len(telling) - max(FEWEST_TELLING, LEAST_FIT * len(telling))
    for step, value in telling:
        if step.key not in key or not is_near(step, step.to_si(value), step.to_si(key[step.key])):
            spare -= 1
            if spare < 0:
                return False
    return True
