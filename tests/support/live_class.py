"""A class at work on a running site. The module's functions run inside the site, through `Site.call`."""

from dataclasses import dataclass

from django.urls import reverse

from assignments.issuing.models import Task
from assignments.jobs.models import Job
from assignments.submissions.models import Attempt, Grade, GradeChange
from tests.support.assignments import issued_assignment
from tests.support.factories import client_for, make_course
from tests.support.processes import wait_until
from tests.support.visitor import Visitor

# The tiny wall by hand, for each variant: R = δ/λ and q = Δt/R. A full answer earns 10 points.
RIGHT = {"1": {"answer-R": "0,5", "answer-q": "80"}, "2": {"answer-R": "0,25", "answer-q": "120"}}


@dataclass(frozen=True)
class Record:
    attempts: list
    points: int | None
    history: list


UNTOUCHED = Record([], None, [])
GRADED_ONCE = Record(["graded"], 10, [(None, 10)])


def cookies_of(person):
    return {name: cookie.value for name, cookie in client_for(person).cookies.items()}


def set_homework(students, terms):
    assignment = issued_assignment(make_course(students=students), **terms)
    tasks = Task.objects.filter(sheet__assignment=assignment).order_by("pk")
    return assignment.pk, [(task.pk, task.variant, cookies_of(task.sheet.enrollment)) for task in tasks]


def records_of(task_ids):
    return [
        Record(
            list(Attempt.objects.filter(task=task).values_list("state", flat=True)),
            Grade.objects.filter(task=task).values_list("points", flat=True).first(),
            list(GradeChange.objects.filter(task=task).order_by("pk").values_list("old_points", "new_points")),
        )
        for task in task_ids
    ]


def jobs_of(task_ids):
    attempts = list(Attempt.objects.filter(task__in=task_ids).values_list("pk", flat=True))
    return list(Job.objects.filter(payload__attempt_id__in=attempts).order_by("pk").values())


class Student(Visitor):
    """Has the answer form open."""

    def __init__(self, port, task_id, variant, cookies):
        super().__init__(port, cookies)
        self.task_id, self.right = task_id, RIGHT[variant]
        self.path = reverse("submissions:task", args=[task_id])
        self.form = self.open_form()

    def open_form(self):
        return self.get(self.path).form("token")

    def begin_answer(self):
        return self.begin(self.form, **self.right)

    def answer(self):
        return self.begin_answer()()


def acknowledges(page):
    return page.status == 200 and "Attempt 1 " in page.text and "Nothing was submitted" not in page.text


class LiveClass:
    """A new course with the tiny wall issued, so that scenarios that share a site do not meet."""

    def __init__(self, site, students, **terms):
        self.site = site
        self.assignment_id, seats = site.call(set_homework, students, terms)
        self.students = [Student(site.port, *seat) for seat in seats]
        self.task_ids = [student.task_id for student in self.students]

    def records(self):
        return self.site.call(records_of, self.task_ids)

    def jobs(self):
        return self.site.call(jobs_of, self.task_ids)

    def wait_for_marks(self):
        wait_until(lambda: all(job["finished_at"] for job in self.jobs()), "every attempt is marked")

    def assert_graded_once(self):
        self.wait_for_marks()
        assert self.records() == [GRADED_ONCE] * len(self.students)
        assert [job["state"] for job in self.jobs()] == ["done"] * len(self.students)

    def assert_a_rush_makes_one_attempt_each(self):
        """With one attempt allowed, half the class clicks twice, and the rest submit from two tabs."""
        forms = [each.open_form() if number % 2 else each.form for number, each in enumerate(self.students)]
        sent = [
            (student.begin_answer(), student.begin(form, **student.right))
            for student, form in zip(self.students, forms, strict=True)
        ]
        for number, (student, responses) in enumerate(zip(self.students, sent, strict=True)):
            refused = [page for page in (response() for response in responses) if not acknowledges(page)]
            assert len(refused) == number % 2, [page.text for page in refused]
            for page in refused:
                assert "All attempts at this problem have been used." in page.text
                assert page.form("token").fields.items() >= student.right.items()
        self.assert_graded_once()
