"""The files that the pages and the command hand out."""

from collections.abc import Sequence
from typing import NamedTuple

from assignments.accounts.models import Department
from assignments.courses.models import Course, Group
from assignments.department.drafting import current_sheets, draft_of, frozen, sheets_in_force
from assignments.department.models import ClosedSheet
from assignments.department.wording import TERMS
from assignments.department.writing import write
from problem_bank.errors import UserError
from problem_bank.tabular import safe_filename
from problem_bank.text import Text

CLOSED_NAME = Text("Відомість №{number} {group} {discipline}", "Grade sheet {number} {group} {discipline}")
DRAFT_NAME = Text("Проєкт відомості {group} {discipline}", "Draft grade sheet {group} {discipline}")
COURSE_NAME = Text("Відомості {discipline}", "Grade sheets {discipline}")
TERM_NAME = Text("Відомості {year}-{next_year} {term} семестр", "Grade sheets {year}-{next_year} {term} term")
NO_GROUPS = Text("Немає жодної групи зі студентами.", "There is no group with students.")


class File(NamedTuple):
    name: str
    content: bytes


def closed_file(closed: ClosedSheet, extension: str, language: str) -> File:
    heading = frozen(closed).heading
    name = CLOSED_NAME.format(number=closed.number, group=heading.group, discipline=heading.discipline)
    stored = closed.files.get(language=language, extension=extension)
    return File(safe_filename(name.get(language), extension), bytes(stored.content))


def draft_file(course: Course, group: Group, extension: str, language: str) -> File:
    name = DRAFT_NAME.format(group=group.name, discipline=course.discipline_name)
    return File(safe_filename(name.get(language), extension), write([draft_of(course, group)], extension, language))


def group_file(course: Course, group: Group, extension: str, language: str) -> File:
    """The sheet in force, or the draft where none is closed."""
    if closed := sheets_in_force().filter(group=group).first():
        return closed_file(closed, extension, language)
    return draft_file(course, group, extension, language)


def course_file(course: Course, extension: str, language: str) -> File:
    return _all_groups([course], COURSE_NAME.format(discipline=course.discipline_name), extension, language)


def term_file(department: Department, year: int, term: int, extension: str, language: str) -> File:
    courses = Course.objects.filter(department=department, year=year, term=term)
    name = TERM_NAME.format(year=year, next_year=year + 1, term=TERMS[term])
    return _all_groups(list(courses.select_related("department", "lead")), name, extension, language)


def _all_groups(courses: Sequence[Course], name: Text, extension: str, language: str) -> File:
    sheets = current_sheets(courses)
    if not sheets:
        raise UserError(NO_GROUPS)
    return File(safe_filename(name.get(language), extension), write(sheets, extension, language))
