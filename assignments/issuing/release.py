"""Students' terms read from the database, and which worked solutions they may see."""

from collections.abc import Iterable
from datetime import datetime

from django.db.models import Count, Q

from assignments.courses.models import Enrollment
from assignments.issuing.models import Assignment, Extension, Task
from assignments.issuing.terms import CourseTerms, Terms


def course_terms(assignments: Iterable[Assignment]) -> CourseTerms:
    """One query, whatever the number of students."""
    return CourseTerms(Extension.objects.filter(assignment__in=[assignment.pk for assignment in assignments]))


def terms_for(assignment: Assignment, enrollment: Enrollment) -> Terms:
    extensions = assignment.extensions.filter(Q(enrollment=enrollment) | Q(group=enrollment.group_id))
    return CourseTerms(extensions).of(assignment, enrollment.pk, enrollment.group_id)


def solution_released(task: Task, now: datetime) -> bool:
    return task.pk in released_solutions([task], now)


def released_solutions(tasks: Iterable[Task], now: datetime) -> set[int]:
    """The ids of the tasks whose reference values may be shown, in three queries.

    A solution is held back while anyone in the course can still hand in a problem with the same data, in this
    assignment or another. It shows the diagram too, so where a drawing earns points it waits until that closes.
    """
    wanted = {task.pk: task.data_hash for task in tasks}
    assignments = Assignment.objects.filter(
        state=Assignment.State.ISSUED, course__in=Task.objects.filter(pk__in=wanted).values("item__assignment__course")
    ).in_bulk()
    everyone = course_terms(assignments.values())
    holders = (
        Task.objects.filter(data_hash__in=set(wanted.values()), item__assignment__in=assignments)
        .annotate(used=Count("attempts"))
        .values_list(
            "pk",
            "data_hash",
            "used",
            "item__assignment",
            "item__drawing_points",
            "sheet__enrollment",
            "sheet__enrollment__group",
            "sheet__enrollment__left_at",
        )
    )
    due, in_use = {}, set()
    for task_id, data_hash, used, assignment_id, drawing_points, enrollment_id, group_id, left_at in holders:
        assignment = assignments[assignment_id]
        terms = everyone.of(assignment, enrollment_id, group_id)
        finished = terms.has_closed(now) if drawing_points else terms.is_finished(now, used)
        if not finished and left_at is None:
            in_use.add((assignment.course_id, data_hash))
        if task_id in wanted and terms.solution_due(now, used):
            due[task_id] = (assignment.course_id, data_hash)
    return {task_id for task_id, data in due.items() if data not in in_use}
