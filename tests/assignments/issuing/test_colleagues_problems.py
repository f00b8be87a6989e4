import pytest

from assignments.courses.lifecycle import copy_course
from assignments.courses.models import Course
from assignments.issuing.models import Item
from tests.support.assignments import draft_assignment, page_of
from tests.support.bank import WALL, own_problem
from tests.support.factories import client_for, make_course, make_instructor


@pytest.mark.django_db
@pytest.mark.parametrize("by_author", [True, False])
def test_only_its_author_brings_a_later_version_of_an_own_problem_into_a_course(by_author):
    course = make_course()
    colleague = make_instructor(course.department)
    course.instructors.add(colleague)
    draft = draft_assignment(course)
    item, user = draft.items.get(), course.lead if by_author else colleague
    later = own_problem(course.lead, WALL.replace("0.8", "0.9"))

    assert ("Use the newer version" in client_for(user).get(page_of(draft, "problems")).text) == by_author
    copy_course(course, Course(title="Next year", year=2027), user)
    form = {f"points_{item.pk}": 10, f"drawing_points_{item.pk}": 0, "action": f"update:{item.pk}"}
    client_for(user).post(page_of(draft, "problems"), form)

    assert [each.version for each in Item.objects.all()] == [later if by_author else item.version] * 2
