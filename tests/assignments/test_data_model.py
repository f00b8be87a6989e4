"""What the database itself guarantees about issued work, whatever the code above it does."""

import pytest
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError
from django.utils import timezone

from assignments.issuing.models import Assignment, Sheet
from assignments.submissions.models import Grade
from problem_bank.models import Book
from tests.support.factories import activate, make_course, make_instructor

TITLE = {"uk": "Назва", "en": "Title"}


@pytest.fixture
def task(db):
    course = make_course(students=1)
    book = Book.objects.create(slug="own", title=TITLE, owner=course.lead)
    version = book.problems.create(key="own/wall", title=TITLE).versions.create(number=1, document={})
    assignment = Assignment.objects.create(course=course, title="№1", deadline=timezone.now())
    sheet = Sheet.objects.create(assignment=assignment, enrollment=course.enrollments.get())
    return sheet.tasks.create(item=assignment.items.create(version=version), version=version, variant="01")


def test_no_cascade_reaches_issued_work(task):
    student, problem = task.sheet.enrollment, task.version.problem
    owners = [task.sheet, task.item, task.item.assignment, student, student.group, student.course, student.course.lead]
    for owner in (*owners, task.version, problem, problem.book):
        with pytest.raises(ProtectedError):
            owner.delete()


def test_work_outlives_the_students_account(task):
    activate(task.sheet.enrollment).delete()
    assert Sheet.objects.get().enrollment.user is None


def test_a_version_cannot_be_saved_again(task):
    with pytest.raises(TypeError, match="cannot be changed"):
        task.version.save()


def test_an_instructors_book_is_private(task):
    book = task.version.problem.book
    assert book in Book.objects.visible_to(book.owner)
    assert book not in Book.objects.visible_to(make_instructor(book.owner.department))


def test_an_attempts_number_and_token_are_each_used_once(task):
    first = task.attempts.create(number=1, answers={})
    for repeated in ({"number": 1}, {"number": 2, "token": first.token}):
        with pytest.raises(IntegrityError), transaction.atomic():
            task.attempts.create(answers={}, **repeated)


def test_an_override_has_a_reason_and_cannot_be_written_over(task):
    Grade.objects.create(
        task=task,
        assignment=task.sheet.assignment,
        enrollment=task.sheet.enrollment,
        override_points=7,
        override_reason="Усна відповідь",
        points=7,
    )
    for change in ({"points": 3}, {"override_reason": ""}):
        with pytest.raises(IntegrityError), transaction.atomic():
            Grade.objects.update(**change)
