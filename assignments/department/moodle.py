"""A course's marks as a file for Moodle's Grades → Import → CSV file.

The shape follows Moodle's importer, grade/import/csv/classes/load_data.php:
- a row whose identifier is blank is credited to the student of the row above, so no such row is ever written;
- a grade over 100 aborts the import and a new grade item runs to 100, so every column is out of 100;
- a new item takes its cell as it stands, so decimals have a point, and only "-" means no grade.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal

from assignments.courses.models import Course, Enrollment, Group
from assignments.department.drafting import points_of
from assignments.department.scale import TOP
from assignments.grades.totals import course_totals
from assignments.submissions.points import HUNDREDTH
from problem_bank.errors import UserError
from problem_bank.tabular import Exporter, Value
from problem_bank.text import Text

NO_GRADE = "-"
# The enrolment's field that a student is matched by, and what Moodle calls it.
IDENTIFIERS = {"code": Text("Індивідуальний номер", "ID number"), "email": Text("Електронна пошта", "Email address")}
STUDENT, TOTAL = Text("Студент", "Student"), Text("Разом", "Total")
OUT_OF_100 = Text("{title} (зі 100)", "{title} (of 100)")
NOBODY = Text(
    "Moodle не зможе знайти жодного студента за полем «{field}»: у списку воно не заповнене.",
    "Moodle could match no student by “{field}”: the roster does not give it.",
)


def unmatchable(students: Sequence[Enrollment], field: str) -> list[Enrollment]:
    """Those with no identifier of their own. PHP takes "0" for blank too."""
    holders = Counter(getattr(student, field) for student in students)
    return [each for each in students if getattr(each, field) in ("", "0") or holders[getattr(each, field)] > 1]


class MoodleGrades(Exporter):
    def __init__(self, course: Course, field: str, language: str, group: Group | None = None) -> None:
        self.title = " ".join(filter(None, ("Moodle", course.title, group.name if group else "")))
        self._field, self._language = field, language
        self._totals = course_totals(course, group)
        self.left_out = unmatchable([standing.student for standing in self._totals.standings], field)
        if len(self.left_out) == len(self._totals.standings):
            raise UserError(NOBODY.format(field=IDENTIFIERS[field]))

    def rows(self) -> Iterator[Sequence[Value]]:
        columns, left_out = self._totals.columns, set(self.left_out)
        graded = [OUT_OF_100.format(title=title) for title in (*(each.assignment.title for each in columns), TOTAL)]
        yield [words.get(self._language) for words in (IDENTIFIERS[self._field], STUDENT, *graded)]
        for standing in self._totals.standings:
            if (student := standing.student) not in left_out:
                shares = map(_out_of_100, standing.points, (column.possible for column in columns))
                marks = (NO_GRADE if mark is None else mark for mark in (*shares, points_of(standing)))
                yield [getattr(student, self._field), student.full_name, *marks]


def _out_of_100(points: Decimal | None, possible: Decimal) -> Decimal | None:
    if points is None or not possible:
        return None
    return min(TOP * points / possible, Decimal(TOP)).quantize(HUNDREDTH, ROUND_HALF_UP)
