"""A marking as the rows of a table."""

from dataclasses import dataclass

from problem_bank.answering.form import Entry
from problem_bank.definitions.problem import Problem
from problem_bank.marking.verdicts import Marking, StepMark, Verdict


@dataclass(frozen=True, slots=True)
class VerdictRow:
    entry: Entry
    mark: StepMark
    first_wrong: bool


def verdict_rows(problem: Problem, marking: Marking) -> list[VerdictRow]:
    """Optional steps that were left blank have no row."""
    first_wrong = marking.first_wrong
    return [
        VerdictRow(Entry(problem.quantities[key], mark.typed, bool(mark.weight), mark.value), mark, mark is first_wrong)
        for key, mark in marking.steps.items()
        if mark.weight or mark.verdict is not Verdict.MISSING
    ]
