"""What a new roster would change in a course. Nothing here writes to the database."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass, replace
from enum import StrEnum

from assignments.courses.models import Course, Enrollment
from assignments.courses.roster_file import code_identity
from problem_bank.errors import UserError
from problem_bank.folding import fold
from problem_bank.text import Text

Matches = dict[int, Enrollment]  # by the line's index

TWO_PEOPLE = Text(
    "У файлі {name} має номер «{code}», але в курсі це номер іншої особи: {holder}. Виправте файл або спершу змініть "
    "номер на її сторінці.",
    "The file gives {name} the code “{code}”, which in this course is another person’s: {holder}. Mend the file, or "
    "first change the code on that person’s page.",
)


@dataclass(frozen=True, slots=True)
class Line:
    """One student, as a roster gives them."""

    surname: str
    given_name: str
    patronymic: str
    code: str
    group: str
    email: str = ""
    number: int | None = None  # in the group's list, where the roster says

    @classmethod
    def of(cls, student: Enrollment) -> "Line":
        return cls(
            student.surname, student.given_name, student.patronymic, student.code, student.group.name, student.email
        )

    @property
    def full_name(self) -> str:
        return " ".join(part for part in (self.surname, self.given_name, self.patronymic) if part)


class Kind(StrEnum):
    JOINED = "joined"
    LEFT = "left"
    MOVED = "moved"
    UPDATED = "updated"


@dataclass(frozen=True, slots=True)
class Change:
    kind: Kind
    after: Line
    number: int
    before: Line | None = None
    enrollment_id: int | None = None


@dataclass(frozen=True, slots=True)
class Plan:
    changes: list[Change]
    unchanged: int = 0

    def of_kind(self, kind: Kind) -> list[Change]:
        return [change for change in self.changes if change.kind == kind]

    @property
    def fingerprint(self) -> str:
        """Tells whether the plan that someone confirms is still the one that they saw."""
        return hashlib.sha256(repr([astuple(change) for change in self.changes]).encode()).hexdigest()


def plan_roster(course: Course, lines: Sequence[Line], partial: bool = False) -> Plan:
    """Unless the roster is `partial`, whoever is not in it leaves."""
    students = list(course.enrollments.in_list_order())
    matched = _match(students, lines, by_name_too=not partial)
    planner = Planner(students, lines)
    changes = []
    for line, student in zip(lines, matched, strict=True):
        if change := planner.change(_completed(line, student) if student else line, student):
            changes.append(change)
    unchanged = len(lines) - len(changes)
    if not partial:
        staying = {student.pk for student in matched if student}
        changes += [leaving(student) for student in students if student.pk not in staying and not student.left_at]
    return Plan(changes, unchanged)


def leaving(student: Enrollment) -> Change:
    return Change(Kind.LEFT, Line.of(student), student.list_number, enrollment_id=student.pk)


class Planner:
    """Variants follow list numbers, so a number never changes within a group, and a leaver's stays theirs."""

    def __init__(self, students: Sequence[Enrollment], lines: Sequence[Line]) -> None:
        self.group_names = {_group_key(student.group.name): student.group.name for student in students}
        self.taken: defaultdict[str, set[int]] = defaultdict(set)
        for student in students:
            self.taken[student.group.name].add(student.list_number)
        self.highest = Counter({group: max(numbers) for group, numbers in self.taken.items()})
        for line in lines:
            group = self._group(line)
            self.highest[group] = max(self.highest[group], line.number or 0)

    def change(self, line: Line, student: Enrollment | None) -> Change | None:
        after = replace(line, group=self._group(line), number=None)
        if student is None:
            return Change(Kind.JOINED, after, self._number(after.group, line.number))
        before = Line.of(student)
        moved = after.group != before.group
        if after == before and not student.left_at:
            return None
        kind = Kind.JOINED if student.left_at else Kind.MOVED if moved else Kind.UPDATED
        number = self._number(after.group, line.number) if moved else student.list_number
        return Change(kind, after, number, before, student.pk)

    def _group(self, line: Line) -> str:
        return self.group_names.setdefault(_group_key(line.group), line.group)

    def _number(self, group: str, wanted: int | None) -> int:
        if not wanted or wanted in self.taken[group]:
            self.highest[group] += 1
            wanted = self.highest[group]
        self.taken[group].add(wanted)
        return wanted


def _completed(line: Line, student: Enrollment) -> Line:
    """What a file leaves out, such as an e-mail or a code's leading zero, is not thereby removed."""
    same_code = code_identity(line.code) == code_identity(student.code) and len(line.code) <= len(student.code)
    return replace(line, code=student.code if same_code else line.code, email=line.email or student.email)


def _group_key(name: str) -> str:
    return fold(name).replace(" ", "")


def _match(students: Sequence[Enrollment], lines: Sequence[Line], by_name_too: bool) -> list[Enrollment | None]:
    """Each line's student: by code, or else the one person of that name and group, whose code is being corrected."""
    matched = _pairs(students, lines, {}, lambda line: (line.code, fold(line.full_name)))
    by_name = _pairs(students, lines, matched, _name_and_group)
    matched |= _with_codes_mixed_up(students, lines, by_name)
    matched |= _pairs(students, lines, matched, lambda line: line.code)
    matched |= _pairs(students, lines, matched, lambda line: code_identity(line.code))
    for index, namesake in by_name.items():
        holder = matched.get(index, namesake)
        if holder != namesake and namesake not in matched.values():  # by code, the holder's marks would change hands
            raise UserError(TWO_PEOPLE.format(name=namesake.full_name, code=holder.code, holder=holder.full_name))
    if by_name_too:
        matched |= _pairs(students, lines, matched, _name_and_group)
    return [matched.get(index) for index in range(len(lines))]


def _name_and_group(line: Line) -> object:
    return fold(line.full_name), _group_key(line.group)


def _pairs(
    students: Sequence[Enrollment], lines: Sequence[Line], matched: Matches, key: Callable[[Line], object]
) -> Matches:
    """The lines and the students not matched yet that have this key in common, and with nobody else."""
    taken = set(matched.values())
    candidates: defaultdict[object, list[Enrollment]] = defaultdict(list)
    for student in students:
        if student not in taken:
            candidates[key(Line.of(student))].append(student)
    open_lines = {index: key(line) for index, line in enumerate(lines) if index not in matched}
    claims = Counter(open_lines.values())
    return {index: candidates[it][0] for index, it in open_lines.items() if claims[it] == len(candidates[it]) == 1}


def _with_codes_mixed_up(students: Sequence[Enrollment], lines: Sequence[Line], by_name: Matches) -> Matches:
    """Where a mistyped code goes to its true owner, the name decides: by code, one would get the other's marks."""
    holders = defaultdict(set)
    for student in students:
        holders[code_identity(student.code)].add(student)
    codes = [code_identity(line.code) for line in lines]
    listed = set(codes)
    found = {index: it for index, it in by_name.items() if holders[codes[index]] or code_identity(it.code) in listed}
    while True:  # a code can be taken only from someone who gets another
        recoded = set(found.values())
        free = {index: student for index, student in found.items() if holders[codes[index]] <= recoded}
        if free == found:
            return found
        found = free
