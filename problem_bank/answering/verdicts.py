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
    explained_above: bool  # it follows from a book's error that an earlier row has spelt out


def verdict_rows(problem: Problem, marking: Marking) -> list[VerdictRow]:
    """Optional steps that were left blank have no row."""
    first_wrong, rows, explained = marking.first_wrong, [], set()
    for key, mark in marking.steps.items():
        if mark.weight or mark.verdict is not Verdict.MISSING:
            entry = Entry(problem.quantities[key], mark.typed, bool(mark.weight), mark.value)
            rows.append(VerdictRow(entry, mark, mark is first_wrong, mark.hint in explained))
            if mark.verdict is Verdict.BOOK_ERROR and mark.hint:
                explained.add(mark.hint)
    return rows
