"""Each student's points by assignment, and out of 100, in a number of queries that does not grow with the class."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_DOWN, Decimal
from typing import NamedTuple

from django.db.models import F, IntegerField, QuerySet, Sum
from django.db.models.functions import Cast, Round

from assignments.courses.collation import sort_key
from assignments.courses.models import Course, Enrollment, Group
from assignments.issuing.models import Assignment, Item, Task
from assignments.submissions.models import Attempt, Drawing, Grade
from assignments.submissions.points import HUNDREDTH

Points = dict[int, dict[int, Decimal]]  # enrolment's id → a column's id → points


class Column(NamedTuple):
    assignment: Assignment
    possible: Decimal  # drawings included


@dataclass(frozen=True, slots=True)
class Standing:
    student: Enrollment
    points: Sequence[Decimal | None]  # one a column; None where there is no grade
    possible: Decimal
    unmarked: bool  # an attempt or a drawing still waits for its mark

    @property
    def absent(self) -> bool:
        """Nothing was handed in, and the instructor gave no mark."""
        return not self.unmarked and all(points is None for points in self.points)

    @property
    def total(self) -> Decimal:
        return sum((points for points in self.points if points is not None), Decimal(0))

    @property
    def out_of_100(self) -> Decimal | None:
        """Cut to hundredths: rounded, 59.497 would show as the 59.5 that passes. None for the absent."""
        if self.absent:
            return None
        exact = min(100 * self.total / self.possible, Decimal(100)) if self.possible else Decimal(0)
        return exact.quantize(HUNDREDTH, ROUND_DOWN)


class Totals(NamedTuple):
    columns: list[Column]
    standings: list[Standing]

    @property
    def possible(self) -> Decimal:
        return sum((column.possible for column in self.columns), Decimal(0))


def course_totals(course: Course, group: Group | None = None) -> Totals:
    """The active students, by group and then by the Ukrainian alphabet."""
    students = Enrollment.objects.filter(course=course).active().select_related("group")
    if group:
        students = students.filter(group=group)
    ordered = sorted(students, key=lambda student: (sort_key(student.group.name), sort_key(student.full_name)))
    return totals_of(course, ordered, among=students)


def totals_of(course: Course, students: Sequence[Enrollment], among: QuerySet[Enrollment] | None = None) -> Totals:
    """In the order given. `among` selects the same students, and spares the database a long list of ids."""
    columns = issued_columns(course)
    assignments = [column.assignment.pk for column in columns]
    chosen = students if among is None else among
    points = summed_points(Grade.objects.filter(assignment__in=assignments, enrollment__in=chosen), "assignment")
    waiting = with_unmarked_work(assignments)
    possible = Totals(columns, []).possible
    return Totals(
        columns,
        [
            Standing(student, [points[student.pk].get(pk) for pk in assignments], possible, student.pk in waiting)
            for student in students
        ],
    )


def issued_columns(course: Course) -> list[Column]:
    possible: dict[int, Decimal] = defaultdict(Decimal)
    for item in Item.objects.filter(assignment__course=course):
        possible[item.assignment_id] += possible_points(item)
    return [Column(each, possible[each.pk]) for each in course.assignments.filter(state=Assignment.State.ISSUED)]


def possible_points(item: Item) -> Decimal:
    return item.points + item.drawing_points


def summed_points(grades: QuerySet[Grade], column: str) -> Mapping[int, dict[int, Decimal]]:
    """By the enrolment's id, then by `column`. Summed in whole hundredths, since SQLite adds decimals as floats."""
    hundredths = Cast(Round(Sum(F("points") * 100)), IntegerField())
    points: Points = defaultdict(dict)
    for column_id, student_id, found in grades.values_list(column, "enrollment").annotate(found=hundredths):
        points[student_id][column_id] = Decimal(found).scaleb(-2)
    return points


def with_unmarked_work(assignments: Sequence[int]) -> set[int]:
    """The ids of the enrolments."""
    attempts = Attempt.objects.filter(state__in=[Attempt.State.RECEIVED, Attempt.State.FAILED]).values("task")
    drawings = Drawing.objects.filter(points=None).values("task")
    tasks = Task.objects.filter(sheet__assignment__in=assignments).values_list("sheet__enrollment", flat=True)
    return {*tasks.filter(pk__in=attempts), *tasks.filter(pk__in=drawings, item__drawing_points__gt=0)}
