"""The rules of an assignment as they apply to one student. Nothing here reads the clock or the database.

An extension never shortens anything: of the assignment's, the group's and the student's deadline, the latest holds.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from assignments.issuing.models import Assignment, Extension


@dataclass(frozen=True, slots=True)
class Terms:
    opens_at: datetime | None
    deadline: datetime
    closes_at: datetime  # the end of the late window, or the deadline where there is none
    attempts: int  # for each problem
    late_penalty_percent: int
    feedback_release: str
    solution_release: str
    extended: bool

    def has_opened(self, now: datetime) -> bool:
        return self.opens_at is None or self.opens_at <= now

    def has_closed(self, now: datetime) -> bool:
        return now > self.closes_at

    def is_open(self, now: datetime) -> bool:
        return self.has_opened(now) and not self.has_closed(now)

    def is_late(self, received_at: datetime) -> bool:
        return received_at > self.deadline

    def penalty_percent(self, received_at: datetime) -> int:
        return self.late_penalty_percent if self.is_late(received_at) else 0

    def attempts_left(self, used: int) -> int:
        return max(0, self.attempts - used)

    def is_finished(self, now: datetime, used: int) -> bool:
        """No more answers to this problem can come, now or later."""
        return self.has_closed(now) or not self.attempts_left(used)

    def feedback_released(self, now: datetime, used: int) -> bool:
        if self.feedback_release == Assignment.Feedback.AFTER_DEADLINE:
            return self.has_closed(now)
        return self.feedback_release == Assignment.Feedback.AT_ONCE or self.is_finished(now, used)

    def solution_due(self, now: datetime, used: int) -> bool:
        """By this student's own terms. Only `release.released_solutions` also knows about the classmates."""
        if self.solution_release == Assignment.Solutions.AFTER_LAST_ATTEMPT:
            # A solution shows which steps were wrong, so it cannot come before the feedback.
            return self.is_finished(now, used) and self.feedback_released(now, used)
        return self.solution_release == Assignment.Solutions.AFTER_DEADLINE and self.has_closed(now)


class CourseTerms:
    """Anyone's terms for any assignment, given all their extensions."""

    def __init__(self, extensions: Iterable[Extension]) -> None:
        self._extensions = {(each.assignment_id, each.enrollment_id, each.group_id): each for each in extensions}

    def of(self, assignment: Assignment, enrollment_id: int, group_id: int) -> Terms:
        keys = ((assignment.pk, enrollment_id, None), (assignment.pk, None, group_id))
        extensions = [self._extensions[key] for key in keys if key in self._extensions]
        deadline = max([assignment.deadline, *(extension.deadline for extension in extensions)])
        extra_attempts = max((extension.extra_attempts for extension in extensions), default=0)
        return Terms(
            opens_at=assignment.opens_at,
            deadline=deadline,
            closes_at=max(deadline, assignment.accept_until or deadline),
            attempts=assignment.max_attempts + extra_attempts,
            late_penalty_percent=assignment.late_penalty_percent,
            feedback_release=assignment.feedback_release,
            solution_release=assignment.solution_release,
            extended=deadline > assignment.deadline or extra_attempts > 0,
        )
