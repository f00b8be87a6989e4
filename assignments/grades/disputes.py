"""A student's objection to the marking of one step, and the instructor's answer."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from assignments.accounts.models import User
from assignments.courses.access import taught_courses
from assignments.grades.models import Dispute
from assignments.grades.totals import possible_points
from assignments.issuing.models import Task
from assignments.issuing.release import terms_for
from assignments.submissions.ledger import recompute_locked
from assignments.submissions.locking import locked_tasks
from assignments.submissions.models import Attempt, Drawing, Grade, GradeChange
from assignments.submissions.points import earned
from assignments.submissions.results import form_for
from problem_bank.answering.form import Entry
from problem_bank.definitions.chain import solve
from problem_bank.definitions.problem import Problem
from problem_bank.errors import UserError
from problem_bank.marking.verdicts import Marking, StepMark
from problem_bank.store.versions import definition
from problem_bank.text import Text

DISPUTES_A_STEP = 3

ALREADY_OPEN = Text(
    "Апеляція щодо цього кроку вже чекає на відповідь.", "A dispute of this step is already waiting for an answer."
)
TOO_MANY = Text(
    "Один крок можна оскаржити щонайбільше {limit} рази. Зверніться до викладача особисто.",
    "One step can be disputed at most {limit} times. Speak to your instructor.",
).format(limit=DISPUTES_A_STEP)
ALREADY_ANSWERED = Text("На цю апеляцію вже відповіли.", "This dispute has already been answered.")
OVERRIDDEN = Text(
    "Бали за цю задачу виставлено вручну. Змініть їх на сторінці студента, а це поле залиште порожнім.",
    "This problem’s points were set by hand. Change them on the student’s page, and leave this field empty.",
)
TOO_LOW = Text(
    "Апеляція не може знизити бали: зараз їх {now}.", "A dispute cannot lower the points, which are now {now}."
)
TOO_HIGH = Text(
    "З цією спробою за задачу можна отримати щонайбільше {most}. Більше можна виставити вручну на сторінці студента.",
    "With this attempt the problem can earn at most {most}. More can be set by hand on the student’s page.",
)


def disputes_in_full() -> QuerySet[Dispute]:
    return Dispute.objects.select_related(
        "answered_by", "attempt__task__item__assignment__course", "attempt__task__sheet__enrollment__group"
    )


def disputes_for(instructor: User) -> QuerySet[Dispute]:
    return disputes_in_full().filter(attempt__task__item__assignment__course__in=taught_courses(instructor))


@transaction.atomic
def open_dispute(attempt: Attempt, step: str, message: str) -> Dispute:
    locked_tasks([attempt.task_id])
    earlier = list(attempt.disputes.filter(step=step).values_list("state", flat=True))
    if Dispute.State.OPEN in earlier:
        raise UserError(ALREADY_OPEN)
    if len(earlier) >= DISPUTES_A_STEP:
        raise UserError(TOO_MANY)
    return attempt.disputes.create(step=step, message=message)


@transaction.atomic
def answer_dispute(dispute: Dispute, by: User, state: str, reply: str, points: Decimal | None = None) -> None:
    """`points` are for the whole problem, as it stands now."""
    task = locked_tasks([dispute.attempt.task_id])[dispute.attempt.task_id]
    waiting = Dispute.objects.filter(pk=dispute.pk, state=Dispute.State.OPEN)
    if not waiting.update(state=state, reply=reply, answered_by=by, answered_at=timezone.now()):
        raise UserError(ALREADY_ANSWERED)
    if points is not None:
        _award(task, Attempt.objects.get(pk=dispute.attempt_id), points)
        recompute_locked({task.pk: task}, GradeChange.Cause.DISPUTE, by, reply)


def _award(task: Task, attempt: Attempt, points: Decimal) -> None:
    """Kept as the attempt's score, so that a better attempt, a drawing, an extension or a regrade can still add."""
    grade = Grade.objects.filter(task=task).first() or Grade()
    if points == grade.points:
        return
    if grade.override_points is not None:
        raise UserError(OVERRIDDEN)
    if points < grade.points:
        raise UserError(TOO_LOW.format(now=float(grade.points)))
    least, most = _points_at(task, attempt, 0.0), _points_at(task, attempt, 1.0)
    if points > most:
        raise UserError(TOO_HIGH.format(most=float(most)))
    attempt.awarded_score = float((points - least) / (most - least))
    attempt.save(update_fields=["awarded_score"])


def _points_at(task: Task, attempt: Attempt, score: float) -> Decimal:
    """What the problem would earn if this attempt counted, with this score."""
    terms = terms_for(task.item.assignment, task.sheet.enrollment)
    drawn = Drawing.objects.filter(task=task).values_list("points", flat=True).first()
    supposed = Attempt(number=attempt.number, received_at=attempt.received_at, score=score)
    return earned(task.item, terms, [supposed], drawn).points


@dataclass
class Case:
    """One step of one attempt, as it is marked now. `key` and the points are for instructors only."""

    attempt: Attempt
    step: str

    @property
    def problem(self) -> Problem:
        return definition(self.attempt.graded_version_id or self.attempt.task.version_id)

    @cached_property
    def marking(self) -> Marking:
        return Marking.from_json(self.attempt.result) if self.attempt.result else Marking({})

    @property
    def mark(self) -> StepMark | None:
        return self.marking.steps.get(self.step)

    @property
    def entry(self) -> Entry | None:
        quantity, mark = self.problem.quantities.get(self.step), self.mark
        if quantity is None:
            return None
        return Entry(quantity, self.attempt.answers.get(self.step, ""), value=mark.value if mark else None)

    @cached_property
    def key(self) -> Entry | None:
        """A laboratory's key follows from the student's own readings."""
        form = form_for(self.attempt.task, self.attempt.answers)
        key = solve(form.problem, form.variant).answers if form.measurements else self.attempt.task.answers
        return Entry(form.problem.quantities[self.step], value=key[self.step]) if self.step in key else None

    @cached_property
    def grade(self) -> Grade | None:
        return Grade.objects.filter(task=self.attempt.task_id).first()

    @property
    def possible(self) -> Decimal:
        return possible_points(self.attempt.task.item)

    @cached_property
    def points_if_credited(self) -> Decimal | None:
        """What the problem would earn with full credit for this step; None if the step has no more to give."""
        mark, task = self.mark, self.attempt.task
        if mark is None or not mark.weight or mark.credit == 1:
            return None
        total = sum(each.weight for each in self.marking.steps.values())
        lost = {key: (1 - each.credit) * each.weight / total for key, each in self.marking.steps.items()}
        accepted = self.attempt.disputes.filter(state=Dispute.State.ACCEPTED).values_list("step", flat=True)
        # On top of what other disputes awarded, but no step is credited twice.
        ceiling = self.marking.score + sum(lost.get(key, 0.0) for key in {self.step, *accepted})
        score = min(1.0, ceiling, self.attempt.final_score + lost[self.step])
        return max(_points_at(task, self.attempt, score), self.grade.earned_points if self.grade else Decimal(0))
