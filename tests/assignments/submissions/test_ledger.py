from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from assignments.issuing.models import Assignment, Task
from assignments.issuing.signals import terms_changed
from assignments.jobs.models import Job
from assignments.jobs.queue import retry
from assignments.submissions import grading
from assignments.submissions.ledger import earned_by_task, recompute_grades
from assignments.submissions.models import Attempt, Grade, GradeChange
from assignments.submissions.tasks import grade_attempt
from problem_bank.text import Text
from tests.support.assignments import extend, issued_assignment
from tests.support.attempts import CARRIED, HALF_RIGHT, RIGHT, submit
from tests.support.bank import WALL, own_problem
from tests.support.factories import enroll

Cause = GradeChange.Cause


def points(task):
    return Grade.objects.get(task=task).points


def history(task):
    return list(task.grade_changes.order_by("pk").values_list("old_points", "new_points", "cause"))


def change_terms(assignment, remark=False, enrollments=None, **fields):
    Assignment.objects.filter(pk=assignment.pk).update(**fields)
    why = Text("Змінено умови", "The terms changed")
    terms_changed.send(
        Assignment, assignment=assignment, enrollments=enrollments, by=assignment.course.lead, why=why, remark=remark
    )


@pytest.fixture
def late_task(new_task):
    now = timezone.now()
    return new_task(deadline=now - timedelta(hours=1), accept_until=now + timedelta(1), late_penalty_percent=60)


@pytest.mark.parametrize(("counted", "expected"), [("best", 10), ("last", Decimal("2.5"))])
def test_the_best_or_the_last_attempt_counts(new_task, run_jobs, counted, expected):
    task = new_task(counted=counted)
    for answers in (HALF_RIGHT, RIGHT, CARRIED):
        submit(task, answers)
    assert not Grade.objects.exists()
    run_jobs()
    assert points(task) == expected
    assert history(task)[:2] == [(None, 5, "attempt"), (5, 10, "attempt")]


def test_the_last_attempt_counts_though_it_was_marked_first(new_task):
    task = new_task(counted="last")
    for attempt in reversed([submit(task, RIGHT), submit(task, HALF_RIGHT)]):
        grade_attempt(attempt.pk)()
    assert points(task) == 5


def test_lateness_goes_by_receipt_and_the_best_is_the_best_after_its_penalty(late_task, run_jobs):
    on_time = submit(late_task, HALF_RIGHT, at=late_task.item.assignment.deadline)
    submit(late_task, RIGHT)
    run_jobs()
    grade = Grade.objects.get()
    assert (grade.points, grade.attempt, grade.late_penalty_percent) == (5, on_time, 0)


def test_a_half_of_a_hundredth_is_rounded_up(new_task, run_jobs):
    task = new_task(item={"points": Decimal("0.5")}, carried_credit_percent=30)
    submit(task, CARRIED)  # 0.5 × 0.15, and the float 0.15 is a little less than that
    run_jobs()
    assert points(task) == Decimal("0.08")


def test_an_extension_lifts_the_penalty_and_says_who_and_why(late_task, student, course, run_jobs):
    submit(late_task, RIGHT)
    run_jobs()
    extend(late_task.item.assignment, enrollment=student)
    change_terms(late_task.item.assignment, enrollments=[student.pk])
    run_jobs()
    assert history(late_task) == [(None, 4, "attempt"), (4, 10, "policy")]
    assert (late_task.grade_changes.first().changed_by, late_task.grade_changes.first().reason) == (
        course.lead,
        "Змінено умови",
    )


def test_a_new_carried_credit_marks_attempts_again(new_task, run_jobs):
    task = new_task()
    submit(task, CARRIED)
    run_jobs()
    change_terms(task.item.assignment, remark=True, carried_credit_percent=100)
    run_jobs()
    assert history(task) == [(None, Decimal("2.5"), "attempt"), (Decimal("2.5"), 5, "policy")]


def test_a_policy_that_changes_while_an_attempt_is_being_marked_is_the_one_used(new_task):
    task = new_task()
    save = grade_attempt(submit(task, CARRIED).pk)
    Assignment.objects.update(carried_credit_percent=0)
    save()
    assert points(task) == 0


def test_an_override_survives_until_it_is_lifted(new_task, course, run_jobs):
    task = new_task()
    recompute_grades([task.pk], Cause.OVERRIDE, course.lead, "Oral defence", {task.pk: Decimal(7)})
    submit(task, RIGHT)
    run_jobs()
    grading.mark_again([task.pk], {}, Cause.REGRADE, course.lead, "New key")
    assert (points(task), Grade.objects.get().earned_points) == (7, 10)
    recompute_grades([task.pk], Cause.OVERRIDE, course.lead, "A mistake", {task.pk: None})
    assert history(task) == [(None, 7, "override"), (7, 10, "override")]


def test_lifting_an_override_from_no_work_leaves_the_student_absent(new_task, course):
    task = new_task()
    for override in (Decimal(0), None):
        recompute_grades([task.pk], Cause.OVERRIDE, course.lead, "Why", {task.pk: override})
    assert not Grade.objects.exists()
    assert history(task) == [(None, 0, "override"), (0, None, "override")]
    with pytest.raises(ValueError, match="reason"):
        recompute_grades([task.pk], Cause.OVERRIDE, course.lead, " ", {task.pk: Decimal(1)})


def test_a_regrade_can_be_previewed_then_applied(new_task, course, run_jobs):
    task = new_task()
    attempt = submit(task, {"R": "0,5", "q": "160"})
    run_jobs()
    mended = own_problem(course.lead, WALL.replace("dt / R", "2 * dt / R"))
    prepared = grading.prepare([attempt], mended.pk)
    assert earned_by_task({task.pk: task}, {attempt.pk: prepared[attempt.pk].marking.score})[task.pk].points == 10
    assert points(task) == 5
    Task.objects.update(version=mended)
    grading.mark_again([task.pk], prepared, Cause.REGRADE, course.lead, "New key")
    assert (points(task), Attempt.objects.get().graded_version) == (10, mended)


def test_an_attempt_is_marked_once_however_often_its_job_runs(new_task):
    attempt = submit(new_task())
    first, second = grade_attempt(attempt.pk), grade_attempt(attempt.pk)
    first()
    marked_at = Attempt.objects.get().graded_at
    second()
    assert (Attempt.objects.get().graded_at, GradeChange.objects.count()) == (marked_at, 1)


def test_a_failed_marking_shows_and_can_be_retried(new_task, run_jobs, monkeypatch):
    task = new_task()
    submit(task)
    with monkeypatch.context() as patch:
        patch.setattr(grading, "mark", lambda *arguments: 1 / 0)
        run_jobs(may_fail=True)
    assert Attempt.objects.get().state == "failed"
    retry(Job.objects.get())
    assert Attempt.objects.get().state == "received"
    run_jobs()
    assert points(task) == 10


def test_queries_do_not_grow_with_the_class(course, run_jobs):
    enroll(course, 6)
    tasks = list(Task.objects.filter(item__assignment=issued_assignment(course)))
    for task in tasks:
        submit(task)
    run_jobs()
    tasks[0].item.assignment.items.update(points=4)
    counts = []
    for batch in (tasks[:1], tasks[1:]):
        with CaptureQueriesContext(connection) as queries:
            assert len(recompute_grades([task.pk for task in batch], Cause.POLICY)) == len(batch)
        counts.append(len(queries))
    assert counts[0] == counts[1]
