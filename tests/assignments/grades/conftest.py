import pytest

from tests.support.assignments import issued_assignment, task_of
from tests.support.attempts import submit
from tests.support.bank import own_problem
from tests.support.factories import client_for, make_course
from tests.support.grades import SIX_WALLS, students_of


@pytest.fixture
def course(db):
    return make_course(students=6)


@pytest.fixture
def students(course):
    return students_of(course)


@pytest.fixture
def assignment(course):
    return issued_assignment(course, own_problem(course.lead, SIX_WALLS))


@pytest.fixture
def teacher(course):
    return client_for(course.lead)


@pytest.fixture
def answer(run_jobs):
    """Hand in a student's answers, and have them marked."""

    def hand_in(assignment, student, **answers):
        attempt = submit(task_of(assignment, student), {key: str(value) for key, value in answers.items()})
        run_jobs()
        attempt.refresh_from_db()
        return attempt

    return hand_in
