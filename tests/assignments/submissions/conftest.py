import pytest

from tests.support.assignments import issued_assignment, task_of
from tests.support.bank import own_problem
from tests.support.factories import client_for, make_course
from tests.support.labs import LAB


@pytest.fixture
def course(db):
    return make_course(students=2)


@pytest.fixture
def student(course):
    return course.enrollments.get(list_number=1)


@pytest.fixture
def classmate(course):
    return course.enrollments.get(list_number=2)


@pytest.fixture
def new_task(course, student):
    """`new_task(*problems, **terms)` issues an assignment and returns the first student's first task."""

    def issue(*problems, **fields):
        task = task_of(issued_assignment(course, *problems, **fields), student)
        task.sheet.enrollment = student
        return task

    return issue


@pytest.fixture
def own_client(student):
    """The first student, signed in."""
    return client_for(student)


@pytest.fixture
def lab(course):
    return own_problem(course.lead, LAB, "heater")
