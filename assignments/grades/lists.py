"""Choosing and ordering students without loading a whole class as model instances."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from assignments.courses.collation import sort_key
from assignments.courses.models import Course, Enrollment, Group
from problem_bank.folding import fold

NAMES_KEPT = 20_000

_word_key = lru_cache(maxsize=NAMES_KEPT)(sort_key)  # given names and patronymics repeat, and so do requests


class Line(NamedTuple):
    pk: int
    group: str
    surname: str
    given_name: str
    patronymic: str
    code: str


def student_ids(course: Course, group: Group | None = None, search: str = "", *, left: bool = False) -> list[int]:
    """By group, then by the Ukrainian alphabet. `left` gives the leavers in place of those on the roster."""
    students = Enrollment.objects.filter(course=course, left_at__isnull=not left)
    if group:
        students = students.filter(group=group)
    lines: Iterable[Line] = map(Line._make, students.values_list("pk", "group__name", *Line._fields[2:]))
    if words := fold(search).split():
        lines = (line for line in lines if all(map(fold(" ".join(line[2:])).__contains__, words)))
    return [line.pk for line in sorted(lines, key=_place)]


def students_by_id(ids: Sequence[int]) -> list[Enrollment]:
    found = Enrollment.objects.select_related("group").in_bulk(ids)
    return [found[pk] for pk in ids]


def ordered_groups(course: Course) -> list[Group]:
    return sorted(course.groups.all(), key=lambda group: sort_key(group.name))


def _place(line: Line) -> tuple[object, ...]:
    names = (line.surname, line.given_name, line.patronymic)
    return _word_key(line.group), *(_word_key(name)[0] for name in names), line.code
