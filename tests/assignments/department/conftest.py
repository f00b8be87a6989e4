import pytest

from tests.support.factories import client_for, make_staff
from tests.support.grade_sheets import marked_course


@pytest.fixture
def course(db):
    return marked_course({"Перший": "95", "Другий": "59.5", "Третій": "0", "Четвертий": None})


@pytest.fixture
def group(course):
    return course.groups.get()


@pytest.fixture
def staff(course):
    return client_for(make_staff(course.department))
