"""The gradebook as a spreadsheet."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from assignments.courses.models import Course, Group
from assignments.grades.lists import student_ids, students_by_id
from assignments.grades.totals import Totals, course_totals, totals_of
from problem_bank.tabular import Exporter, Header, Title, Value


class Gradebook(Exporter):
    """An empty cell means that nothing was handed in."""

    def __init__(self, title: str, totals: Totals, *, captioned: bool = False) -> None:
        self.title, self.totals, self.captioned = title, totals, captioned

    def rows(self) -> Iterator[Sequence[Value]]:
        if self.captioned:
            yield Title([self.title])
        columns = [f"{column.assignment.title} ({column.possible.normalize():f})" for column in self.totals.columns]
        yield Header([_("Group"), _("Student"), _("Record-book code"), *columns, _("Total"), _("Out of 100")])
        for standing in self.totals.standings:
            student, share = standing.student, standing.out_of_100
            sums = (None, _("absent")) if share is None else (standing.total, share)
            yield (student.group.name, student.full_name, student.code, *standing.points, *sums)


def gradebooks(course: Course, group: Group | None) -> list[Gradebook]:
    """Those on the roster, and then the leavers if there are any."""
    title = f"{_('Gradebook')} - {group or course}"
    books = [Gradebook(title, course_totals(course, group))]
    if leavers := students_by_id(student_ids(course, group, left=True)):
        books.append(Gradebook(_("Left the course"), totals_of(course, leavers), captioned=True))
    return books
