from datetime import timedelta

from django.test import Client
from django.urls import reverse
from django.utils import timezone

from assignments.accounts.models import Role, User
from assignments.courses.models import Course
from assignments.courses.student_access import reset_access
from assignments.issuing.models import Sheet, Task
from assignments.issuing.release import terms_for
from assignments.jobs.models import Job
from assignments.submissions.models import Attempt, Grade
from grader.demo import build_demo
from grader.demo.homework import CLOSED, OPEN
from problem_bank.marking.verdicts import Marking
from tests.support.bank import store_problems


def test_the_demo_is_a_living_course_and_survives_being_played_with(db):
    store_problems(*(f"foundations/{name}" for name in CLOSED[1] + OPEN[1]))
    sign_ins = build_demo()
    course = Course.objects.get()
    assert (course.enrollments.count(), course.groups.count()) == (30, 2)
    assert Sheet.objects.filter(state="ready").count() == 60
    assert not Job.objects.exclude(state="done").exists()
    markings = [Marking.from_json(attempt.result) for attempt in Attempt.objects.all()]
    verdicts = {step.verdict for marking in markings for step in marking.steps.values()}
    assert verdicts == {"correct", "book_error", "carried", "wrong", "missing"}
    assert Grade.objects.filter(late_penalty_percent=20).exists()
    assert course.enrollments.filter(grades=None).exists()

    student = course.enrollments.get(user__username="student")
    reset_access(student)
    User.objects.filter(username="instructor").update(is_active=False, password="changed")
    course.assignments.filter(title=OPEN[0]).update(deadline=timezone.now() - timedelta(1))
    assert build_demo() == sign_ins
    assert (Course.objects.count(), Attempt.objects.count()) == (1, len(markings))
    for _, username, password in sign_ins:
        assert Client().post(reverse("accounts:login"), {"username": username, "password": password}).status_code == 302
    assert {User.objects.get(username=username).role for _, username, _ in sign_ins} == set(Role)
    to_do = Task.objects.filter(sheet__enrollment__user__username="student", attempts=None).first()
    assert terms_for(to_do.item.assignment, student).is_open(timezone.now())
