"""Time and attempts that a student was given are not taken back by the way."""

from datetime import timedelta

import pytest

from assignments.courses import roster
from assignments.courses.roster_plan import Line
from assignments.issuing.release import terms_for
from tests.support.assignments import extend, issued_assignment, page_of


def allowance(assignment, student):
    student.refresh_from_db()
    terms = terms_for(assignment, student)
    return terms.deadline - assignment.deadline, terms.attempts


@pytest.mark.parametrize("returning", [False, True])
def test_a_groups_extension_goes_with_a_student_who_moves(course, students, returning):
    assignment, student = issued_assignment(course), students[0]
    extend(assignment, 5, group=student.group)
    extend(assignment, 2, enrollment=student, extra_attempts=1)
    if returning:
        roster.remove_student(student, course.lead)
        student.refresh_from_db()
    roster.save_student(course, Line(student.surname, "", "", student.code, "ТЕ-22"), student, course.lead)
    assert allowance(assignment, student) == (timedelta(5), 4)


@pytest.mark.parametrize("order", [1, -1])
def test_a_field_left_empty_keeps_what_was_granted_before(course, students, instructor, order):
    assignment = issued_assignment(course)
    for grant in [{"deadline": "2099-01-05T10:00"}, {"extra_attempts": 2}][::order]:
        instructor.post(page_of(assignment, "extensions"), {"to": f"student-{students[0].pk}"} | grant)
    terms = terms_for(assignment, students[0])
    assert (terms.deadline.year, terms.attempts) == (2099, 5)
