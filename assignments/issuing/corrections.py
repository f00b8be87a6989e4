"""The book's errors that lie in a student's way, less those that the course's instructors dismissed."""

from dataclasses import replace

from assignments.issuing.models import Assignment
from problem_bank.definitions.chain import Solution
from problem_bank.models import FindingReview


def dismissed_findings(assignment: Assignment) -> frozenset[str]:
    reviews = FindingReview.objects.filter(
        decision=FindingReview.Decision.DISMISSED, reviewer__taught_courses=assignment.course_id
    )
    return frozenset(reviews.values_list("finding_id", flat=True))


def without(solution: Solution, dismissed: frozenset[str]) -> Solution:
    errata = {
        key: tuple(erratum for erratum in met if erratum.id not in dismissed)
        for key, met in solution.trace.errata.items()
    }
    return replace(solution, trace=replace(solution.trace, errata=errata))
