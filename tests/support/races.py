"""Requests and workers that meet in the database. Each runs inside a site, through `Site.call`."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier
from unittest.mock import patch
from uuid import uuid4

from django.db import connection

from assignments.jobs import runner
from assignments.jobs.models import Job
from assignments.submissions import ledger, receiving
from assignments.submissions.models import Grade
from problem_bank.errors import UserError
from tests.support.assignments import issued_assignment, task_of
from tests.support.attempts import HALF_RIGHT, RIGHT, submit
from tests.support.factories import activate, make_course

PAUSE_SECONDS = 0.15


def _new_task(**terms):
    course = make_course(students=1)
    student = course.enrollments.get()
    activate(student)
    task = task_of(issued_assignment(course, **terms), student)
    task.sheet.enrollment = student
    return task


def at_once(*calls):
    start = Barrier(len(calls))

    def run(call):
        start.wait()
        try:
            return call()
        except UserError as error:
            return str(error)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def pausing_after(module, name):
    """Holds open the gap between reading and writing, which the other thread would otherwise seldom hit."""
    original = getattr(module, name)

    def slow(*arguments, **keywords):
        result = original(*arguments, **keywords)
        time.sleep(PAUSE_SECONDS)
        return result

    return patch.object(module, name, slow)


def _jobs_of(task):
    return Job.objects.filter(course_id=task.item.assignment.course_id)


def race_for_the_last_attempt():
    task = _new_task(max_attempts=2)
    submit(task)
    with pausing_after(receiving, "check_pace"):
        outcomes = at_once(*[partial(submit, task)] * 3)
    return task.attempts.count(), _jobs_of(task).count(), [each for each in outcomes if isinstance(each, str)]


def send_one_form_twice():
    task = _new_task(max_attempts=1)
    with pausing_after(receiving, "check_pace"):
        first, second = at_once(*[partial(submit, task, token=uuid4())] * 2)
    return first == second, task.attempts.count(), _jobs_of(task).count()


def mark_two_attempts_at_once():
    """Each job is also delivered twice."""
    task = _new_task()
    submit(task, HALF_RIGHT)
    submit(task, RIGHT)
    with pausing_after(ledger, "earned_by_task"):
        at_once(*[partial(runner.run, job.pk) for job in _jobs_of(task)] * 2)
    history = list(task.grade_changes.order_by("pk").values_list("old_points", "new_points"))
    return Grade.objects.get(task=task).points, history, list(_jobs_of(task).values_list("state", "attempts"))


def submit_odd_characters():
    task = _new_task()
    attempt = submit(task, {"R": "0,5", "q": "8\x00\udc00"})
    runner.run(_jobs_of(task).get().pk)
    attempt.refresh_from_db()
    return attempt.answers["q"], attempt.score
