"""The instructor's own mark for a task."""

from decimal import Decimal

from assignments.accounts.models import User
from assignments.grades.totals import possible_points
from assignments.issuing.models import Task
from assignments.submissions.ledger import recompute_grades
from assignments.submissions.models import GradeChange
from problem_bank.errors import UserError
from problem_bank.text import Text

OUT_OF_RANGE = Text("За цю задачу можна поставити від 0 до {most}.", "This problem is worth from 0 to {most}.")


def override(task: Task, points: Decimal | None, by: User, reason: str) -> None:
    """None lifts the override, so that the task earns what its attempts do."""
    most = possible_points(task.item)
    if points is not None and not 0 <= points <= most:
        raise UserError(OUT_OF_RANGE.format(most=f"{most.normalize():f}"))
    recompute_grades([task.pk], GradeChange.Cause.OVERRIDE, by, reason, overrides={task.pk: points})
