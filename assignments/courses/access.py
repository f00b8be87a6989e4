"""Which courses a person may touch. Someone else's object is a 404, as though it did not exist.

Fetching one course or enrolment also puts the rest of the request, its forms and templates, in the course's time zone.
"""

from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from assignments.accounts.access import current_user
from assignments.accounts.models import Role, User
from assignments.courses.models import Course, Enrollment


def taught_courses(user: User) -> QuerySet[Course]:
    return Course.objects.filter(instructors=user) if user.role == Role.INSTRUCTOR else Course.objects.none()


def readable_courses(user: User) -> QuerySet[Course]:
    """An instructor's own courses, or all of a department's for its staff."""
    if user.role == Role.STAFF:
        return Course.objects.filter(department__members=user)
    return taught_courses(user)


def own_enrollments(user: User) -> QuerySet[Enrollment]:
    return Enrollment.objects.active().filter(user=user).select_related("course", "group")


def taught_course(request: HttpRequest, course_id: int) -> Course:
    return _entered(taught_courses(current_user(request)), course_id)


def readable_course(request: HttpRequest, course_id: int) -> Course:
    """For views that change nothing."""
    return _entered(readable_courses(current_user(request)), course_id)


def own_enrollment(request: HttpRequest, course_id: int) -> Enrollment:
    enrollment = get_object_or_404(own_enrollments(current_user(request)), course__pk=course_id)
    timezone.activate(enrollment.course.zone)
    return enrollment


def _entered(courses: QuerySet[Course], course_id: int) -> Course:
    course = get_object_or_404(courses.select_related("department"), pk=course_id)
    timezone.activate(course.zone)
    return course
