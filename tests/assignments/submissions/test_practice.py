from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from assignments.issuing.models import Assignment
from assignments.submissions.models import Attempt
from assignments.submissions.practice import FreeVariants, mark_practice, practice_version
from problem_bank.definitions.chain import solve
from problem_bank.definitions.variants import variant
from problem_bank.marking.rule import mark
from problem_bank.store.versions import definition
from tests.support.assignments import draft_assignment, issued_assignment
from tests.support.attempts import as_form
from tests.support.bank import WALL, own_problem, store_problem
from tests.support.classroom import work
from tests.support.factories import activate, enroll, make_course

# 4 repeats the data of 2, and 5 those of 1. Variant 6 gives R = 1 and q = 20.
ROWS = "3;300;-5\n          4;200;30\n          5;400;40\n          6;800;20\n          7;100;20"
WALLS = WALL.replace("3;300;-5", ROWS)


@pytest.fixture
def walls(course):
    course.practice_allowed = True
    course.save()
    return own_problem(course.lead, WALLS)


def free(student, version):
    variants = FreeVariants(activate(student), version.pk)
    return [name for name in variants.variants.names if name in variants]


def address(course, version):
    return reverse("submissions:practise", args=[course.pk, version.problem_id])


def test_issued_variants_their_twins_and_impossible_ones_are_not_free(course, student, walls):
    issued_assignment(course, walls)
    assert free(student, walls) == ["6", "7"]


def test_a_draft_keeps_back_what_it_will_hand_out(course, student, walls):
    assert free(student, walls) == ["2", "4", "6", "7"]
    enroll(course)  # the third in the list, whose impossible variant gives way to another
    draft = draft_assignment(course, walls)
    assert free(student, walls) == ["6", "7"]
    draft.distinct_variants = True
    draft.save()
    assert free(student, walls) == ["7"]


def test_the_students_other_courses_and_copies_of_the_problem_count(student, walls):
    other = make_course()
    enroll(other, list_number=6)
    enroll(other, user=activate(student), list_number=2)
    issued_assignment(other, own_problem(other.lead, WALLS, "copy"))
    assert free(student, walls) == ["7"]


def test_no_variant_shares_a_digit_with_the_students_own(student):
    names = free(student, store_problem("foundations/dryer"))
    assert names
    assert not any(name[0] == "0" or name[1] == "1" for name in names)


def test_practice_is_marked_at_once_and_stores_nothing(course, walls, own_client):
    issued_assignment(course, walls)
    assert own_client.get(address(course, walls), {"after": "7"}).url.endswith("variant=6")
    page = own_client.post(address(course, walls) + "?variant=6", as_form({"R": "1", "q": "25"})).text
    assert "Score: 50" in page
    assert not Attempt.objects.exists()


@pytest.mark.parametrize("name", ["1", "01", "2", "4", "book", " 1"])
def test_no_parameter_reaches_an_issued_variant(course, walls, own_client, name):
    issued_assignment(course, walls)
    response = own_client.post(f"{address(course, walls)}?variant={name}", as_form({"q": "80"}, solution=""))
    assert response.url[-1] in "67"


def test_the_solution_waits_for_the_students_own(course, walls, own_client):
    issued_assignment(course, walls)
    url = address(course, walls) + "?variant=6"
    assert "<math" not in own_client.post(url, {"solution": ""}).text
    Assignment.objects.update(deadline=timezone.now() - timedelta(1))
    assert "<math" in own_client.post(url, {"solution": ""}).text


def test_it_says_so_when_no_variant_is_free(course, walls, own_client):
    small = own_problem(course.lead, WALL, "small")
    issued_assignment(course, small)
    assert "No variant of this problem is free" in own_client.get(address(course, small)).text


def test_private_problems_are_offered_only_as_issued_and_only_if_the_course_allows(course, student, walls, own_client):
    index = reverse("submissions:practice")
    draft_assignment(course, walls)
    assert own_client.get(address(course, walls)).status_code == 404
    assert "A wall" not in own_client.get(index).text
    issued_assignment(course, walls)
    own_problem(course.lead, WALLS.replace("0.8", "0.9"))
    assert address(course, walls) in own_client.get(index, {"q": "стіна"}).text
    assert practice_version(student.user, walls.problem) == walls.pk
    course.practice_allowed = False
    course.save()
    assert own_client.get(address(course, walls)).status_code == 404
    assert "not switched on" in own_client.get(index).text


def test_practice_does_not_confirm_a_neighbours_answers(db):
    problem = definition(store_problem("foundations/dryer").pk)
    typed, swapped = work(solve(problem, "27")), variant(problem, "72")

    def diagnoses(marking):
        return {step.diagnosis for step in marking.steps.values()}

    assert "other-variant" in diagnoses(mark(problem, swapped, typed))
    assert "other-variant" not in diagnoses(mark_practice(problem, swapped, typed))
