import pytest

from assignments.issuing import services
from assignments.issuing.signals import terms_changed
from tests.support.assignments import draft_assignment
from tests.support.factories import client_for, enroll, make_course


@pytest.fixture
def course(db):
    return make_course(language="en")


@pytest.fixture
def students(course):
    """The wall's third variant is impossible, so the third student holds the first one's."""
    return enroll(course, 3)


@pytest.fixture
def instructor(course):
    return client_for(course.lead)


@pytest.fixture
def draft(course, students):
    return draft_assignment(course)


@pytest.fixture
def issued(draft, run_jobs):
    services.issue(draft, draft.course.lead)
    run_jobs()
    return draft


@pytest.fixture
def announced():
    heard = []

    def listen(enrollments, remark, **_):
        heard.append((enrollments, remark))

    terms_changed.connect(listen)
    yield heard
    terms_changed.disconnect(listen)
