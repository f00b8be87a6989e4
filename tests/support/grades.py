"""What the tests of grades share. All need the `db` fixture."""

from django.urls import reverse

from assignments.submissions.models import Grade
from tests.support.bank import WALL

# Six variants with R = 0.5, 0.25, 0.375, 0.125, 0.625, 0.75 and q = 80, 120, 160, 200, 32, 60.
SIX_WALLS = WALL.replace("3;300;-5\n", "3;300;60\n          4;100;25\n          5;500;20\n          6;600;45\n")
R = [0.5, 0.25, 0.375, 0.125, 0.625, 0.75]
Q = [80, 120, 160, 200, 32, 60]
WRONG_KEY = SIX_WALLS.replace("formula: dt / R", "formula: 2 * dt / R")


def students_of(course):
    return list(course.enrollments.order_by("pk"))


def points_of(assignment):
    """Each student's, in the order of enrolment; None where there is no grade."""
    points = dict(Grade.objects.filter(assignment=assignment).values_list("enrollment", "points"))
    return [points.get(student.pk) for student in students_of(assignment.course)]


def grades_page(assignment, name, *ids):
    return reverse(f"grades:{name}", args=[assignment.course_id, assignment.pk, *ids])
