"""Freezing a group's grade sheet under the department's next number."""

from datetime import date

from django.db import transaction
from django.db.models import Max

from assignments.accounts.models import Department, User
from assignments.courses.models import Course, Group
from assignments.department.drafting import draft_of, frozen, sheets_in_force
from assignments.department.grade_sheet import Closure, GradeSheet
from assignments.department.models import ClosedFile, ClosedSheet
from assignments.department.writing import EXTENSIONS, write
from assignments.issuing.models import Assignment
from problem_bank.errors import UserError
from problem_bank.text import LANGUAGES, Text

NO_STUDENTS = Text("У групі немає студентів.", "The group has no students.")
NOTHING_ISSUED = Text(
    "У курсі ще не видано жодного завдання, тож закривати нічого.",
    "The course has issued no assignment yet, so there is nothing to close.",
)
CLOSED_MEANWHILE = Text(
    "Тим часом для цієї групи вже закрито відомість № {number}.",
    "Sheet no. {number} has been closed for this group in the meantime.",
)
CHANGED_MEANWHILE = Text(
    "Поки сторінка була відкрита, відомість змінилася. Перегляньте її ще раз і тоді закрийте.",
    "The sheet changed while the page was open. Look it over again, then close it.",
)
NO_REASON = Text("Укажіть причину виправлення.", "Give the reason for the correction.")
NO_DIFFERENCE = Text(
    "Від відомості № {number} нічого не змінилося, тож виправляти нічого.",
    "Nothing differs from sheet no. {number}, so there is nothing to correct.",
)


class ClosingError(UserError):
    pass


@transaction.atomic
def close_sheet(
    group: Group, by: User, *, seen: str, dated: date, replaces: ClosedSheet | None = None, reason: str = ""
) -> ClosedSheet:
    """`seen` is the draft's fingerprint and `replaces` the sheet in force, as the person saw them."""
    # One closing at a time in a department, so that numbers neither repeat nor skip.
    department = Department.objects.select_for_update(no_key=True).get(pk=group.course.department_id)
    course = Course.objects.get(pk=group.course_id)
    earlier = sheets_in_force().filter(group=group).first()
    if earlier and earlier != replaces:
        raise ClosingError(CLOSED_MEANWHILE.format(number=earlier.number))
    draft = draft_of(course, group)
    _check(course, draft, seen)
    if earlier:
        _check_correction(earlier, draft, dated, reason)
    reason = " ".join(reason.split()) if earlier else ""
    last = department.closed_sheets.filter(year=course.year).aggregate(last=Max("number"))["last"] or 0
    closure = Closure(number=last + 1, dated=dated, replaces=earlier.number if earlier else None, reason=reason)
    sheet = draft.model_copy(update={"closure": closure})
    closed = ClosedSheet.objects.create(
        department=department,
        group=group,
        year=course.year,
        number=closure.number,
        replaces=earlier,
        reason=reason,
        document=sheet.model_dump(mode="json"),
        closed_by=by,
    )
    ClosedFile.objects.bulk_create(
        ClosedFile(sheet=closed, language=language, extension=extension, content=write([sheet], extension, language))
        for language in LANGUAGES
        for extension in EXTENSIONS
    )
    return closed


def _check(course: Course, draft: GradeSheet, seen: str) -> None:
    if not draft.entries:
        raise ClosingError(NO_STUDENTS)
    if not course.assignments.filter(state=Assignment.State.ISSUED).exists():
        raise ClosingError(NOTHING_ISSUED)
    if draft.fingerprint != seen:
        raise ClosingError(CHANGED_MEANWHILE)


def _check_correction(earlier: ClosedSheet, draft: GradeSheet, dated: date, reason: str) -> None:
    if not reason.strip():
        raise ClosingError(NO_REASON)
    before = frozen(earlier)
    if before.fingerprint == draft.fingerprint and before.closure and before.closure.dated == dated:
        raise ClosingError(NO_DIFFERENCE.format(number=earlier.number))
