"""What goes on an assignment's sheets and in its key, read from the database."""

from collections.abc import Iterable, Iterator
from datetime import datetime

from django.utils import dateformat, translation

from assignments.courses.models import Enrollment
from assignments.issuing.corrections import Corrections
from assignments.issuing.models import Assignment, Sheet, Task
from assignments.issuing.pinning import asked_steps, pin_tasks, pinned_variant
from assignments.issuing.release import course_terms
from assignments.sheets import content
from assignments.sheets.key import KeyEntry
from assignments.sheets.sheet import sheet_pdf
from problem_bank.definitions.formula import Values
from problem_bank.store.findings import version_findings
from problem_bank.store.versions import definition
from problem_bank.text import Text


def student_of(enrollment: Enrollment) -> content.Student:
    return content.Student(enrollment.full_name, enrollment.code, enrollment.group.name)


def cover_of(assignment: Assignment, deadline: datetime) -> content.Cover:
    course = assignment.course
    with translation.override(course.language):
        due = dateformat.format(deadline.astimezone(course.zone), "j E Y, H:i")
    return content.Cover(
        title=assignment.title,
        course=course.title,
        institution=course.department.institution,
        deadline=due,
        instructions=assignment.instructions,
        language=course.language,
    )


class Printer:
    """Reads once what all the sheets of an assignment share."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.items = {item.pk: item for item in assignment.items.all()}
        self._terms = course_terms([assignment])
        self._corrections = Corrections(assignment, version_findings)
        self._answers: dict[tuple[int, str], Values] = {}

    def pin(self, sheet: Sheet) -> list[Task]:
        return pin_tasks(sheet, list(self.items.values()))

    def pdf(self, student: Enrollment, tasks: Iterable[Task]) -> bytes:
        return sheet_pdf(self.sheet(student, tasks))

    def sheet(self, student: Enrollment, tasks: Iterable[Task]) -> content.Sheet:
        cover = cover_of(self.assignment, self._terms.of(self.assignment, student.pk, student.group_id).deadline)
        return content.Sheet(cover, student_of(student), tuple(map(self._task, self._in_order(tasks))))

    def key_entries(self, student: Enrollment, tasks: Iterable[Task]) -> Iterator[KeyEntry]:
        who = student_of(student)
        for task in self._in_order(tasks):
            # A key holds all its entries at once, so equal answers share one copy.
            shared = self._answers.setdefault((task.version_id, task.data_hash), task.answers)
            yield KeyEntry(
                student=who,
                problem=definition(task.version_id),
                variant=task.variant,
                answers=shared if shared == task.answers else task.answers,
                asked=self._asked(task),
                nominal_variant=task.nominal_variant,
            )

    def _in_order(self, tasks: Iterable[Task]) -> list[Task]:
        by_item = {task.item_id: task for task in tasks}
        return [by_item[item_id] for item_id in self.items]

    def _asked(self, task: Task) -> tuple[str, ...] | None:
        return asked_steps(self.items[task.item_id], task)

    def _task(self, task: Task) -> content.SheetTask:
        problem, item = definition(task.version_id), self.items[task.item_id]
        return content.SheetTask(
            problem=problem,
            variant=task.variant,
            given=pinned_variant(problem, task).given,
            points=item.points,
            drawing_points=item.drawing_points,
            asked=self._asked(task),
            corrections=self._corrections.of(task, self._asked(task)),
            nominal_variant=task.nominal_variant,
            substitution=Text(**task.substitution) if task.substitution else None,
            readings_supplied=self.assignment.readings_supplied,
        )
