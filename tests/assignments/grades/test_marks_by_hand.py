"""What becomes of points that an instructor gave, when something else changes afterwards."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from assignments.grades.disputes import Case, answer_dispute, open_dispute
from assignments.grades.overriding import override
from assignments.issuing import extensions
from assignments.issuing.services import change_points
from assignments.submissions.drawings import give_points, hand_in
from assignments.submissions.models import Upload
from problem_bank.errors import UserError
from tests.support.assignments import issued_assignment, task_of
from tests.support.factories import activate, client_for
from tests.support.grades import points_of


def concede(attempt, points, step="q"):
    lead = attempt.task.item.assignment.course.lead
    answer_dispute(open_dispute(attempt, step, "I rounded"), lead, "accepted", "Agreed", Decimal(points))
    attempt.refresh_from_db()


@pytest.fixture
def set_worth(assignment, run_jobs):
    def change(points):
        change_points(assignment, {assignment.items.get().pk: {"points": Decimal(points)}}, assignment.course.lead)
        run_jobs()
        return points_of(assignment)[0]

    return change


@pytest.mark.parametrize("counted", ["best", "last"])
def test_after_a_dispute_a_later_attempt_can_only_raise_the_grade(course, students, answer, counted):
    assignment = issued_assignment(course, counted=counted)
    concede(answer(assignment, students[0], R=0.5, q=83), 8)
    answer(assignment, students[0], R=0.5, q=83)
    assert points_of(assignment)[0] == 8
    answer(assignment, students[0], R=0.5, q=80)
    assert points_of(assignment)[0] == 10


def test_a_drawing_marked_after_a_dispute_is_added(course, students, answer):
    assignment = issued_assignment(course, item={"drawing_points": 2})
    attempt = answer(assignment, students[0], R=0.5, q=83)
    concede(attempt, 10)
    upload = Upload(name="drawing.pdf", content=b"%PDF-1.4", uploaded_by=activate(students[0]))
    hand_in(attempt.task_id, upload, timezone.now())
    give_points(attempt.task_id, upload.pk, Decimal(2), "", course.lead)
    assert points_of(assignment)[0] == 12


def test_an_extension_after_a_dispute_lifts_the_penalty(course, students, answer, run_jobs):
    tomorrow = timezone.now() + timedelta(1)
    late = {"deadline": tomorrow - timedelta(2), "accept_until": tomorrow, "late_penalty_percent": 30}
    assignment = issued_assignment(course, **late)
    concede(answer(assignment, students[0], R=0.5, q=83), "6.3")
    assert points_of(assignment)[0] == Decimal("6.3")
    extensions.grant(assignment, students[0], tomorrow, course.lead)
    run_jobs()
    assert points_of(assignment)[0] == 9


def test_a_second_disputed_step_is_offered_on_top_of_the_first(assignment, students, answer):
    attempt = answer(assignment, students[0], R=0.52, q=83)
    concede(attempt, "2.5", "R")
    assert [Case(attempt, step).points_if_credited for step in ("R", "q")] == [5, Decimal("7.5")]


@pytest.mark.parametrize(
    ("by_hand", "points", "cause"), [(None, 4, "cannot lower"), (None, 11, "at most 10"), (6, 9, "set by hand")]
)
def test_points_that_would_not_take_effect_are_refused(course, assignment, students, answer, by_hand, points, cause):
    attempt = answer(assignment, students[0], R=0.5, q=83)
    if by_hand:
        override(attempt.task, Decimal(by_hand), course.lead, "Oral defence")
    with pytest.raises(UserError, match=cause):
        concede(attempt, points)
    assert attempt.disputes.get().state == "open"


def test_points_from_a_dispute_follow_the_problems_worth(assignment, students, answer, set_worth):
    concede(answer(assignment, students[0], R=0.5, q=83), 9)
    assert set_worth(20) == 18


def test_an_override_follows_the_problems_worth(course, assignment, students, set_worth):
    override(task_of(assignment, students[0]), Decimal("7.25"), course.lead, "Oral defence")
    assert [set_worth(points) for points in (20, 2, 0, 10)] == [14.5, Decimal("1.45"), 0, 7.25]


def test_a_student_is_told_that_attempts_will_not_change_an_override(course, assignment, students):
    task = task_of(assignment, students[0])
    override(task, Decimal(4), course.lead, "Oral defence")
    assert "will not change them" in client_for(students[0]).get(reverse("submissions:task", args=[task.pk])).text
