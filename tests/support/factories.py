"""Quick builders of people and courses. They hash no password unless one is given."""

from itertools import count

from django.conf import settings
from django.test import Client

from assignments.accounts.models import Department, Role, User
from assignments.courses.models import Course, Enrollment, Group

SURNAMES = ("Вигаданко", "Ґудзик", "Зразкова", "Їжачок", "Макетний", "Прикладенко", "Тестовий", "Уявна")
_serial = count(1)


def make_department(**fields):
    defaults = {"name": f"Кафедра теплотехніки {next(_serial)}", "institution": "Вигаданий технічний університет"}
    return Department.objects.create(**defaults | {"faculty": "Енергетичний факультет"} | fields)


def make_user(role, department=None, **fields):
    serial = next(_serial)
    if role in (Role.INSTRUCTOR, Role.STAFF):
        department = department or make_department()
    defaults = {"username": f"{role}{serial}", "full_name": f"Особа {serial}", "language": "en"}
    return User.objects.create_user(role=role, department=department, **defaults | fields)


def make_administrator(**fields):
    return make_user(Role.ADMINISTRATOR, **fields)


def make_instructor(department=None, **fields):
    return make_user(Role.INSTRUCTOR, department, **fields)


def make_staff(department=None, **fields):
    return make_user(Role.STAFF, department, **fields)


def make_course(instructor=None, students=0, **fields):
    instructor = instructor or make_instructor()
    course = Course.objects.create(
        department=instructor.department, lead=instructor, **{"title": "Теплотехніка", "year": 2026} | fields
    )
    course.instructors.add(instructor)
    if students:
        enroll(course, students)
    return course


def enroll(course, students=1, group_name="ТЕ-21", **fields):
    """Add students with no accounts. A course's codes run ТЕ-21/0001, ТЕ-21/0002, ..."""
    group, _ = Group.objects.get_or_create(course=course, name=group_name)
    in_course, in_group = course.enrollments.count(), group.enrollments.count()

    def student(n):
        defaults = {
            "surname": SURNAMES[(in_course + n - 1) % len(SURNAMES)],
            "given_name": "Саша",
            "code": f"{group_name}/{in_course + n:04}",
            "list_number": in_group + n,
        }
        return Enrollment(course=course, group=group, **defaults | fields)

    return Enrollment.objects.bulk_create(student(n) for n in range(1, students + 1))


def activate(enrollment, **fields):
    """The student's account, made if there is none."""
    if enrollment.user is None:
        enrollment.user = make_user(Role.STUDENT, **{"full_name": enrollment.full_name} | fields)
        enrollment.save(update_fields=["user"])
    return enrollment.user


def client_for(person):
    """A client signed in as a user, or as the student of an enrolment."""
    client = Client()
    user = activate(person) if isinstance(person, Enrollment) else person
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = user.language
    return client
