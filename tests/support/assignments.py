"""Builders of assignments. All need the `db` fixture."""

from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from assignments.issuing.models import Assignment, Extension, Item, Sheet, Task
from assignments.issuing.pinning import pin_tasks, plan_sheets
from tests.support.bank import own_problem, store_problem
from tests.support.pdfs import text_of


def draft_assignment(course, *problems, item=None, **fields):
    """`problems` are shipped ids or versions; with none, the tiny wall. `item` holds fields for every item."""
    defaults = {"title": "Домашня робота 1", "deadline": timezone.now().replace(second=0, microsecond=0) + timedelta(7)}
    assignment = Assignment.objects.create(course=course, **defaults | fields)
    for position, problem in enumerate(problems or [own_problem(course.lead)]):
        version = store_problem(problem) if isinstance(problem, str) else problem
        Item.objects.create(assignment=assignment, version=version, position=position, **item or {})
    return assignment


def issued_assignment(course, *problems, **fields):
    """Every student has a sheet with pinned tasks. No job runs, so there are no PDFs."""
    issued = {"state": Assignment.State.ISSUED, "issued_at": timezone.now(), "issued_by": course.lead}
    assignment = draft_assignment(course, *problems, **issued | fields)
    items = list(assignment.items.all())
    sheets = Sheet.objects.bulk_create(plan_sheets(assignment))
    Task.objects.bulk_create(task for sheet in sheets for task in pin_tasks(sheet, items))
    return assignment


def task_of(assignment, enrollment, position=0):
    return Task.objects.get(sheet__assignment=assignment, sheet__enrollment=enrollment, item__position=position)


def extend(assignment, days=3, **fields):
    """Give `enrollment=` or `group=`. Sends no signal."""
    defaults = {"deadline": assignment.deadline + timedelta(days), "granted_by": assignment.course.lead}
    return Extension.objects.create(assignment=assignment, **defaults | fields)


def page_of(assignment, name, *ids):
    return reverse(f"issuing:{name}", args=[assignment.course_id, assignment.pk, *ids])


def sheet_text(assignment, enrollment):
    return text_of(Sheet.objects.get(assignment=assignment, enrollment=enrollment, state="ready").file.content)
