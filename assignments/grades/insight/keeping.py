"""Keeping an assignment's findings up to date: a page asks for a job when the work has changed since the last."""

from django.db import transaction
from django.db.models import Count, Max

from assignments.grades.models import Insight
from assignments.issuing.models import Assignment
from assignments.jobs.queue import enqueue
from assignments.submissions.models import Attempt
from problem_bank.models import content_hash

BUILD_INSIGHT = "build_insight"


def refreshed_insight(assignment: Assignment) -> Insight:
    """The last findings, with new ones on their way if these are out of date. One job runs at a time."""
    insight, _new = Insight.objects.get_or_create(assignment=assignment)
    if not insight.pending and insight.fingerprint != (fingerprint := _fingerprint(assignment)):
        with transaction.atomic():
            if Insight.objects.filter(pk=insight.pk, pending=False).update(pending=True, fingerprint=fingerprint):
                enqueue(BUILD_INSIGHT, {"assignment_id": assignment.pk}, assignment.course_id)
        insight.pending = True
    return insight


def _fingerprint(assignment: Assignment) -> str:
    marked = Attempt.objects.filter(task__item__assignment=assignment).aggregate(Count("graded_at"), Max("graded_at"))
    roster = assignment.course.enrollments.aggregate(Count("pk"), Count("left_at"), Max("left_at"))
    return content_hash(str([marked, roster]))
