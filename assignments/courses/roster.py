"""Changing a course's roster: all of a change or none of it, one change at a time."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from datetime import timedelta
from uuid import uuid4

from django.db import transaction
from django.db.models import ProtectedError
from django.utils import timezone

from assignments.accounts.models import ActivationCode, User
from assignments.courses.models import Course, Enrollment, Group, RosterUpload
from assignments.courses.roster_file import code_identity, read_roster
from assignments.courses.roster_plan import Change, Kind, Line, Plan, Planner, leaving, plan_roster
from assignments.courses.signals import roster_changed
from problem_bank.errors import UserError
from problem_bank.tabular import Fault, Source, TableError
from problem_bank.text import Text

MAX_STUDENTS = 20_000
UPLOAD_LIFETIME = timedelta(days=1)

TOO_MANY = Text(
    "Список задовгий: в одному курсі може бути щонайбільше {limit} студентів.",
    "The roster is too long: a course can have at most {limit} students.",
)
NO_GROUP = Text("Не вказано групу.", "The group is missing.")
NO_GROUPS = Text(
    "У файлі не вказано груп. Додайте стовпець «Група» або задайте одну групу для всіх.",
    "The file names no groups. Add a “Group” column, or give one group for everyone.",
)
CODE_TAKEN = Text(
    "Номер «{code}» у цьому курсі вже має {name}.", "In this course, the code “{code}” already belongs to {name}."
)
STALE = Text(
    "Список курсу змінився, поки ви переглядали зміни. Нічого не збережено: перевірте їх ще раз.",
    "The course’s roster changed while you were looking. Nothing was saved: check the changes again.",
)


class RosterError(UserError):
    pass


def read_lines(source: Source, default_group: str = "") -> list[Line]:
    entries = read_roster(source, default_group)
    if len(entries) > MAX_STUDENTS:
        raise TableError.because(TOO_MANY.format(limit=MAX_STUDENTS))
    if faults := [Fault(NO_GROUP, entry.row) for entry in entries if not entry.group]:
        raise TableError.because(NO_GROUPS) if len(faults) == len(entries) else TableError(faults)
    return [
        Line(each.surname, each.given_name, each.patronymic, each.code, each.group, each.email, each.list_number)
        for each in entries
    ]


def hold(course: Course, lines: Sequence[Line], file_name: str, partial: bool, by: User) -> RosterUpload:
    """Keep a roster for its preview."""
    RosterUpload.objects.filter(created_at__lt=timezone.now() - UPLOAD_LIFETIME).delete()
    rows = [asdict(line) for line in lines]
    return course.roster_uploads.create(uploaded_by=by, file_name=file_name, rows=rows, partial=partial)


def preview(upload: RosterUpload) -> Plan:
    return plan_roster(upload.course, [Line(**row) for row in upload.rows], upload.partial)


@transaction.atomic
def confirm(upload: RosterUpload, seen_fingerprint: str) -> Plan:
    _lock(upload.course)
    plan = preview(upload)
    if plan.changes and plan.fingerprint != seen_fingerprint:
        raise RosterError(STALE)
    _apply(upload.course, plan, upload.uploaded_by)
    upload.delete()
    return plan


@transaction.atomic
def import_roster(course: Course, lines: Sequence[Line], partial: bool = False, by: User | None = None) -> Plan:
    _lock(course)
    plan = plan_roster(course, lines, partial)
    _apply(course, plan, by)
    return plan


@transaction.atomic
def save_student(course: Course, line: Line, student: Enrollment | None, by: User) -> None:
    """Add one student, or correct, move or bring back one."""
    _lock(course)
    students = list(course.enrollments.select_related("group"))
    for other in students:
        if other != student and code_identity(other.code) == code_identity(line.code):
            raise RosterError(CODE_TAKEN.format(code=other.code, name=other.full_name))
    if change := Planner(students, [line]).change(line, student):
        _apply(course, Plan([change]), by)


@transaction.atomic
def remove_student(student: Enrollment, by: User) -> None:
    _lock(student.course)
    _apply(student.course, Plan([leaving(student)]), by)


def _lock(course: Course) -> None:
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


def _apply(course: Course, plan: Plan, by: User | None) -> None:
    if not plan.changes:
        return
    names = {change.after.group for change in plan.changes}
    groups = {name: Group.objects.get_or_create(course=course, name=name)[0] for name in sorted(names)}
    ids: dict[str, list[int]] = {kind.value: [] for kind in Kind}
    newcomers = []
    group_ids, former_groups = dict(course.groups.values_list("name", "pk")), {}
    for change in plan.changes:
        if change.enrollment_id and change.before:
            if change.before.group != change.after.group:
                former_groups[change.enrollment_id] = group_ids[change.before.group]
            if change.before.code != change.after.code:  # set free first, since it may go to another student
                course.enrollments.filter(pk=change.enrollment_id).update(code=uuid4().hex)
    for change in plan.changes:
        if change.enrollment_id is None:
            newcomers.append(Enrollment(course=course, **_fields(change, groups)))
            continue
        ids[change.kind].append(change.enrollment_id)
        if change.kind != Kind.LEFT:
            course.enrollments.filter(pk=change.enrollment_id).update(left_at=None, **_fields(change, groups))
    ids[Kind.JOINED] += [student.pk for student in Enrollment.objects.bulk_create(newcomers)]
    course.enrollments.filter(pk__in=ids[Kind.LEFT]).update(left_at=timezone.now())
    ActivationCode.objects.filter(enrollment__in=ids[Kind.LEFT]).delete()
    for emptied in course.groups.filter(enrollments=None):
        with suppress(ProtectedError):  # it has a closed grade sheet or an extension
            emptied.delete()
    roster_changed.send(Course, course=course, by=by, former_groups=former_groups, **ids)


def _fields(change: Change, groups: dict[str, Group]) -> dict[str, object]:
    fields = asdict(change.after) | {"group": groups[change.after.group], "list_number": change.number}
    del fields["number"]
    return fields
