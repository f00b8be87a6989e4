"""Courses of any size, and the work that their students have handed in."""

import random

from django.db import connection
from django.utils import timezone

from assignments.issuing.catalogue import catalogue
from assignments.submissions.grading import marking_of
from assignments.submissions.ledger import recompute_grades
from assignments.submissions.locking import tasks_in_full
from assignments.submissions.models import Attempt, GradeChange
from problem_bank.models import Problem
from tests.benchmarks.answers import typical
from tests.support.factories import enroll, make_course

GROUP = 25
BATCH = 500


def course_of(students):
    course = make_course()
    for number in range(students // GROUP):
        enroll(course, GROUP, f"ТЕ-{number + 1}")
    return course


def versions(*keys):
    return [Problem.objects.get(key=key).current for key in keys]


def foundations():
    return [problem.current for problem in Problem.objects.filter(key__startswith="foundations/")]


def answers_for(task, chance):
    return typical(catalogue(task.version_id).solution(task.variant), chance)


def hand_in(assignment, *, shared=False):
    """A marked attempt and a grade for every task. With `shared`, those who have the same data answer alike."""
    chance, now, attempts, marked = random.Random(assignment.pk), timezone.now(), [], {}
    for task in tasks_in_full().filter(item__assignment=assignment).order_by("pk"):
        key = task.data_hash if shared else task.pk
        if key not in marked:
            answers = answers_for(task, chance)
            marking = marking_of(task, answers)
            marked[key] = {"answers": answers, "result": marking.to_json(), "score": min(1.0, marking.score)}
        graded = {"state": Attempt.State.GRADED, "graded_version_id": task.version_id, "graded_at": now}
        attempts.append(Attempt(task=task, number=1, **graded, **marked[key]))
    Attempt.objects.bulk_create(attempts, batch_size=BATCH)
    settle()
    for start in range(0, len(attempts), BATCH):
        recompute_grades([attempt.task_id for attempt in attempts[start : start + BATCH]], GradeChange.Cause.ATTEMPT)


def settle():
    """What autovacuum would have done in the weeks that such data take to gather."""
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")
