"""The book's errors that lie in a student's way, and what the course's instructors have said of them."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from assignments.issuing.catalogue import catalogue
from assignments.issuing.models import Assignment, Task
from assignments.sheets.corrections import corrections, remarks
from problem_bank.audit import Finding
from problem_bank.definitions.chain import Solution
from problem_bank.definitions.problem import Problem
from problem_bank.errors import UserError
from problem_bank.models import FindingReview, ProblemVersion
from problem_bank.text import Text


def dismissed_findings(assignment: Assignment) -> frozenset[str]:
    return _decided(assignment, FindingReview.Decision.DISMISSED)


def _decided(assignment: Assignment, decision: str) -> frozenset[str]:
    reviews = FindingReview.objects.filter(decision=decision, reviewer__taught_courses=assignment.course_id)
    return frozenset(reviews.values_list("finding_id", flat=True))


def may_touch(finding_id: str, problem: Problem) -> bool:
    """Known without an audit, since a finding's id starts with that of its problem or its table."""
    tables = (*problem.tables, *(part.table for part in problem.variants.tables))
    return finding_id.startswith((f"{problem.id}:", *(f"{table.id}:" for table in tables)))


def without(solution: Solution, dismissed: frozenset[str]) -> Solution:
    errata = {
        key: tuple(erratum for erratum in met if erratum.id not in dismissed)
        for key, met in solution.trace.errata.items()
    }
    return replace(solution, trace=replace(solution.trace, errata=errata))


class Corrections:
    """What a student is told of the book: its recorded corrections, and the other findings that were confirmed."""

    def __init__(self, assignment: Assignment, audit: Callable[[ProblemVersion], list[Finding] | None]) -> None:
        self._audit, self._dismissed = audit, dismissed_findings(assignment)
        # Where co-instructors disagree, the dismissal holds.
        self._confirmed = _decided(assignment, FindingReview.Decision.CONFIRMED) - self._dismissed
        self._findings: dict[int, list[Finding]] = {}
        self._worded: dict[tuple[int, str, tuple[str, ...] | None], tuple[Text, ...]] = {}

    def of(self, task: Task, asked: tuple[str, ...] | None) -> tuple[Text, ...]:
        key = (task.version_id, task.variant, asked)
        if key not in self._worded:
            variants = catalogue(task.version_id)
            solution, problem = without(variants.solution(task.variant), self._dismissed), variants.problem
            touching = [each for each in self._unrecorded(task, problem) if each.touches(problem.id, task.variant)]
            self._worded[key] = corrections(solution, asked) + (remarks(touching, solution, asked) if touching else ())
        return self._worded[key]

    def _unrecorded(self, task: Task, problem: Problem) -> list[Finding]:
        if task.version_id not in self._findings:
            found = None
            if any(may_touch(finding_id, problem) for finding_id in self._confirmed):
                with suppress(UserError):  # no mark depends on a remark, so an unfinished audit stops no sheet
                    found = self._audit(task.version)
            self._findings[task.version_id] = [it for it in found or () if it.id in self._confirmed and not it.followed]
        return self._findings[task.version_id]
