"""The demo's department, course, students and sign-ins."""

from base64 import b32encode

from axes.utils import reset as forget_failed_sign_ins
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac

from assignments.accounts.models import Department, Role, User
from assignments.courses.lifecycle import start_course
from assignments.courses.models import FIRST_MONTH_OF_YEAR, Course, Enrollment
from assignments.courses.roster import import_roster
from assignments.courses.roster_plan import Line
from problem_bank.text import Text

PASSWORD_LENGTH = 12
ACCOUNTS = {
    Role.INSTRUCTOR: ("instructor", "Прикладна Ентальпія Петрівна", Text("Викладач", "Instructor")),
    Role.STUDENT: ("student", "Вигаданко Оксана Іванівна", Text("Студент", "Student")),
    Role.STAFF: ("staff", "Зразковий Реєстр Іванович", Text("Кафедра", "Department staff")),
    Role.ADMINISTRATOR: ("admin", "Умовний Адмін Сергійович", Text("Адміністратор", "Administrator")),
}
# The first is the one who signs in. A code that ends in 4 meets the misprinted ammonia table; two end in 37.
ROSTER = {
    "ТЕ-21": """
        Вигаданко Оксана Іванівна 2114; Адіабатенко Богдан Олегович 2103; Барометрова Ірина Петрівна 2127;
        Ватметрук Денис Сергійович 2137; Градусник Марія Андріївна 2141; Ґрадирня Тарас Юрійович 2154;
        Джоуленко Софія Василівна 2162; Ентропійчук Андрій Іванович 2178; Ємність Дарина Олегівна 2185;
        Ізобаренко Максим Петрович 2196; Калорієнко Юлія Тарасівна 2109; Кельвінюк Остап Ігорович 2120;
        Конвекційна Анна Богданівна 2133; Манометренко Назар Андрійович 2146; Парова Леся Миколаївна 2158""",
    "ТЕ-22": """
        Дросельний Іван Васильович 2201; Ежекторова Олена Юріївна 2212; Ізотермук Павло Денисович 2224;
        Компресорук Вікторія Ігорівна 2237; Котлоагрегат Роман Олегович 2245; Макетна Соломія Петрівна 2250;
        Паскаленко Ярема Іванович 2267; Політропна Надія Сергіївна 2273; Радіаторський Устим Павлович 2284;
        Рекуператор Злата Романівна 2299; Сопленко Мирон Тарасович 2208; Теплоємна Ярина Остапівна 2219;
        Турбінко Лев Максимович 2226; Уявна Христина Назарівна 2231; Циклюк Орест Богданович 2243""",
}


@transaction.atomic
def demo_course() -> Course:
    if course := Course.objects.order_by("pk").first():
        return course
    department = Department.objects.create(
        name="Кафедра теплотехніки", faculty="Енергетичний факультет", institution="Вигаданий технічний університет"
    )
    term = Course.Term.AUTUMN if timezone.localdate().month >= FIRST_MONTH_OF_YEAR else Course.Term.SPRING
    course = Course(title="Теоретичні основи теплотехніки", term=term, practice_allowed=True)
    start_course(course, _account(Role.INSTRUCTOR, department))
    import_roster(course, [_line(entry, group) for group, entries in ROSTER.items() for entry in entries.split(";")])
    course.groups.update(speciality="144 Теплоенергетика", year_of_study=2)
    _seat_student(course)
    return course


def _line(entry: str, group: str) -> Line:
    surname, given_name, patronymic, code = entry.split()
    return Line(surname, given_name, patronymic, code, group)


def demo_student(course: Course) -> Enrollment:
    return course.enrollments.earliest("pk")


def account_of(student: Enrollment) -> User:
    """A classmate's account has no password, so nobody signs in with it."""
    if student.user is None:
        student.user = User.objects.create_user(f"demo-{student.pk}", role=Role.STUDENT, full_name=student.full_name)
        student.save(update_fields=["user"])
    return student.user


@transaction.atomic
def sign_ins(course: Course) -> list[tuple[Text, str, str]]:
    """Whatever was done to these accounts since the last run, they work again."""
    _seat_student(course)
    course.instructors.add(_account(Role.INSTRUCTOR, course.department))
    found = []
    for role, (username, _, label) in ACCOUNTS.items():
        user, password = _account(role, course.department), _password(username)
        if not (user.password and user.check_password(password)):  # Checking none would cost a slow hash too.
            user.set_password(password)
        user.is_active = True
        user.save()
        forget_failed_sign_ins(username=username)
        found.append((label, username, password))
    return found


def _seat_student(course: Course) -> None:
    user = _account(Role.STUDENT, course.department)
    if not course.enrollments.filter(user=user).update(left_at=None):
        course.enrollments.filter(pk=demo_student(course).pk).update(user=user, left_at=None)


def _account(role: Role, department: Department) -> User:
    username, full_name, _ = ACCOUNTS[role]
    fields = {"role": role, "department": department if role in (Role.INSTRUCTOR, Role.STAFF) else None}
    return User.objects.update_or_create(
        username=username, defaults=fields, create_defaults={"full_name": full_name, **fields}
    )[0]


def _password(username: str) -> str:
    """Made from this installation's own secret key: the same on every run here, and different anywhere else."""
    digest = salted_hmac("demo-sign-in", username, algorithm="sha256").digest()
    return b32encode(digest).decode().lower()[:PASSWORD_LENGTH]
