"""The demo's two assignments, one closed and one under way, and what the class handed in."""

from datetime import datetime, timedelta
from decimal import Decimal
from random import Random
from uuid import uuid4

from django.db import transaction
from django.utils import timezone

from assignments.courses.models import Course
from assignments.issuing import drafts, services
from assignments.issuing.models import Assignment, Task
from assignments.issuing.pinning import posed
from assignments.issuing.progress import progress_of
from assignments.submissions.models import Attempt
from assignments.submissions.receiving import receive
from grader.demo import answers
from grader.demo.people import account_of, demo_student
from problem_bank.models import Problem

CLOSED = ("Домашня робота 1. Теплопередача", ("winter-clothing", "syrup-kettle", "condenser", "brine-battery"))
OPEN = ("Домашня робота 2. Процеси і цикли", ("double-pipe-cooler", "dryer", "gas-mixture", "engine-cycle"))
CLOSED_POINTS, OPEN_POINTS = Decimal(15), Decimal(10)  # 100 in all
DAYS_AGO, DAYS_LEFT, LATE_DAYS = 7, 14, 2

HABITS = {answers.honest: 10, answers.trusting: 4, answers.slipping: 5, answers.unfinished: 1}
SHARE_CORRECTING, SHARE_LATE = 0.4, 0.1
ABSENT_EVERY, NOT_STARTED_EVERY = 13, 4
# What the student who signs in did, problem by problem; the rest is left for the visitor.
OWN_WORK = {
    CLOSED[0]: (answers.honest, answers.slipping, answers.trusting, answers.honest),
    OPEN[0]: (answers.honest, answers.slipping),
}


@transaction.atomic
def issue_homework(course: Course) -> None:
    if not course.assignments.exists():
        closed = _issue(course, *CLOSED, CLOSED_POINTS)
        past = {"deadline": _evening(course, -DAYS_AGO), "accept_until": _evening(course, LATE_DAYS - DAYS_AGO)}
        services.change_rules(closed, past | {"late_penalty_percent": 20}, course.lead)
        _issue(course, *OPEN, OPEN_POINTS)
    for expired in course.assignments.filter(title=OPEN[0], deadline__lt=timezone.now(), accept_until=None):
        services.change_rules(expired, {"deadline": _evening(course, DAYS_LEFT)}, course.lead)


def _issue(course: Course, title: str, names: tuple[str, ...], points: Decimal) -> Assignment:
    assignment = course.assignments.create(title=title, deadline=_evening(course, DAYS_LEFT))
    drafts.add_problems(assignment, [Problem.objects.get(key=f"foundations/{name}") for name in names])
    assignment.items.update(points=points)
    services.issue(assignment, course.lead)
    return assignment


def _evening(course: Course, days_ahead: int) -> datetime:
    today = timezone.localtime(timezone=course.zone)
    return today.replace(hour=23, minute=59, second=0, microsecond=0) + timedelta(days=days_ahead)


@transaction.atomic
def hand_in_work(course: Course) -> None:
    """Only into a course that nobody has worked in or changed."""
    assignments = list(course.assignments.all())
    untouched = [each.title for each in assignments] == list(OWN_WORK) and not Attempt.objects.exists()
    if not untouched or any(progress_of(each).waiting for each in assignments):
        return
    visitor = demo_student(course)
    for number, student in enumerate(course.enrollments.filter(left_at=None).order_by("pk")):
        for task in Task.objects.filter(sheet__enrollment=student).select_related("item__assignment").order_by("item"):
            chance = Random(f"{number} {task.item.assignment.title} {task.item.position}")
            habits = _own_habits(task) if student == visitor else _habits(number, task, chance)
            for habit, received_at in zip(habits, _times(task, chance, student != visitor), strict=False):
                problem, variant, _ = posed(task)
                typed = habit(problem, variant, chance)
                receive({task.pk: typed}, by=account_of(student), token=uuid4(), received_at=received_at)


def _own_habits(task: Task) -> list[answers.Habit]:
    return list(OWN_WORK[task.item.assignment.title][task.item.position :][:1])


def _habits(number: int, task: Task, chance: Random) -> list[answers.Habit]:
    """One for each attempt."""
    under_way = task.item.assignment.title == OPEN[0]
    if number % ABSENT_EVERY == 0 or (under_way and task.item.position >= 2 * (number % NOT_STARTED_EVERY)):
        return []
    (habit,) = chance.choices(list(HABITS), list(HABITS.values()))
    return [habit, answers.honest] if habit is answers.slipping and chance.random() < SHARE_CORRECTING else [habit]


def _times(task: Task, chance: Random, may_be_late: bool) -> tuple[datetime, datetime]:
    assignment = task.item.assignment
    late = may_be_late and chance.random() < SHARE_LATE
    last_moment = (assignment.accept_until if late else None) or assignment.deadline
    first = min(last_moment, timezone.now()) - timedelta(hours=chance.uniform(2, 40))
    return first, first + timedelta(minutes=chance.uniform(10, 60))
