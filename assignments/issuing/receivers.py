"""Keeping issued work in step with its course."""

from assignments.accounts.models import User
from assignments.courses.models import Course
from assignments.issuing.extensions import carry_over
from assignments.issuing.models import Assignment
from assignments.issuing.services import announce, drop_bundles, rebuild_sheets
from problem_bank.text import Text

PRINTED_SETTINGS = frozenset({"title", "discipline", "language", "time_zone", "year", "term"})
MOVED = Text("Студента переведено до іншої групи.", "The student moved to another group.")


def follow_roster(
    course: Course,
    joined: list[int],
    moved: list[int],
    updated: list[int],
    former_groups: dict[int, int],
    by: User | None,
    **_: object,
) -> None:
    """Joiners get sheets. A corrected name, code or group is printed anew, over the same variants."""
    for assignment in course.assignments.filter(state=Assignment.State.ISSUED):
        carry_over(assignment, former_groups)
        if students := joined + moved + updated:
            rebuild_sheets(assignment, students)
        else:
            drop_bundles(assignment)
        # One who comes back may come back to another group.
        if (joined or moved) and assignment.extensions.exclude(group=None).exists():
            announce(assignment, joined + moved, by, MOVED)


def follow_settings(course: Course, changed: list[str], **_: object) -> None:
    if PRINTED_SETTINGS.intersection(changed):
        for assignment in course.assignments.filter(state=Assignment.State.ISSUED):
            rebuild_sheets(assignment)
