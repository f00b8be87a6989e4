"""How far an assignment's sheets have got."""

from dataclasses import dataclass

from django.db.models import Count, Q

from assignments.courses.models import Enrollment
from assignments.issuing.models import Assignment, BuildState


@dataclass(frozen=True, slots=True)
class Progress:
    total: int
    ready: int
    failed: int

    @property
    def waiting(self) -> int:
        return max(0, self.total - self.ready - self.failed)


def progress_of(assignment: Assignment) -> Progress:
    """Counted against the roster, so that a student with no sheet yet is still waiting."""
    counts = assignment.sheets.filter(enrollment__left_at=None).aggregate(
        ready=Count("pk", filter=Q(state=BuildState.READY)), failed=Count("pk", filter=Q(state=BuildState.FAILED))
    )
    return Progress(Enrollment.objects.filter(course=assignment.course_id).active().count(), **counts)
