"""The workers' side of a regrade.

A preview checks that the version fits, and then marks in batches, storing only the differences. Applying first moves
every task to the new rules in one transaction, so that whatever is marked from then on follows them; then it marks
again, in batches, each task that had an attempt by that moment.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from decimal import Decimal
from functools import partial

from django.db import transaction
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils import timezone

from assignments.grades.models import Regrade, RegradeChange
from assignments.grades.regrading.fitting import MisfitError, new_key
from assignments.grades.regrading.services import APPLY, PREVIEW, STALE, basis_of
from assignments.issuing.catalogue import data_hash
from assignments.issuing.models import Assignment, Item, Task
from assignments.issuing.pinning import pinned_variant
from assignments.issuing.services import locked, rebuild_sheets
from assignments.jobs.queue import enqueue_many
from assignments.jobs.registry import Save
from assignments.submissions import grading
from assignments.submissions.ledger import earned_by_task
from assignments.submissions.locking import tasks_in_full
from assignments.submissions.models import Attempt, Grade, GradeChange
from problem_bank.definitions.formula import Value
from problem_bank.errors import UnsolvableError, UserError
from problem_bank.store.versions import definition
from problem_bank.text import Text

TASKS_A_JOB = 200
State = Regrade.State
Keys = dict[tuple[int, str, str], dict[str, Value]]  # by the issued version, variant and data

UNMARKABLE = Text(
    "{student}, спроба {number}: ця версія не може її перевірити. {why}",
    "{student}, attempt {number}: this version cannot mark it. {why}",
)


def plan(regrade_id: int) -> Save | None:
    regrade = _in_state(regrade_id, State.PREVIEWING).first()
    if regrade is None:
        return None
    try:
        _new_keys(regrade, {})
    except MisfitError as error:
        return partial(refuse, error.message, regrade_id)
    return lambda: _queue_batches(regrade, PREVIEW, State.PREVIEWING)


def preview(regrade_id: int, task_ids: list[int]) -> Save | None:
    regrade = _in_state(regrade_id, State.PREVIEWING).first()
    if regrade is None:
        return None
    tasks = tasks_in_full().in_bulk(task_ids)
    for task in tasks.values():
        _propose(regrade, task.item)
    grades = Grade.objects.in_bulk(task_ids)
    try:
        scores = {each.pk: _score(tasks[each.task_id], each, regrade) for each in grading.graded_attempts(task_ids)}
    except MisfitError as error:
        return partial(refuse, error.message, regrade_id)
    earned = {task_id: found.points for task_id, found in earned_by_task(tasks, scores).items()}
    return lambda: _finish_batch(regrade, State.PREVIEWING, len(task_ids), _changes(regrade, grades, earned))


def switch(regrade_id: int) -> Save | None:
    regrade = _in_state(regrade_id, State.APPLYING).first()
    if regrade is None:
        return None
    try:
        keys = _new_keys(regrade, {})
    except MisfitError as error:
        return partial(refuse, error.message, regrade_id)

    def save() -> None:
        try:
            _switch(regrade, keys)
        except UserError as error:
            refuse(error.message, regrade_id)

    return save


def apply(regrade_id: int, task_ids: list[int]) -> Save:
    regrade = Regrade.objects.select_related("applied_by").get(pk=regrade_id)
    prepared = grading.prepare(grading.graded_attempts(task_ids))

    def save() -> None:
        _lock(Task.objects.filter(pk__in=task_ids))
        before = Grade.objects.in_bulk(task_ids)
        grading.mark_again(task_ids, prepared, GradeChange.Cause.REGRADE, regrade.applied_by, regrade.reason)
        earned = dict(Grade.objects.filter(task__in=task_ids).values_list("task", "earned_points"))
        _finish_batch(regrade, State.APPLYING, len(task_ids), _changes(regrade, before, earned))

    return save


def refuse(cause: Text, regrade_id: int, **payload: object) -> None:
    """Only for as long as nothing has been changed."""
    running = Regrade.objects.filter(pk=regrade_id, state__in=[State.PREVIEWING, State.APPLYING])
    running.update(state=State.REFUSED, error=asdict(cause))


@transaction.atomic
def _switch(regrade: Regrade, keys: Keys) -> None:
    assignment = locked(regrade.assignment)
    if regrade.basis != basis_of(assignment, regrade.item_id):
        raise UserError(STALE)
    if regrade.item is None:
        Assignment.objects.filter(pk=assignment.pk).update(carried_credit_percent=regrade.carried_credit_percent)
    elif (regrade.item.version_id, regrade.item.weights) != (regrade.version_id, regrade.weights):
        Item.objects.filter(pk=regrade.item.pk).update(version=regrade.version_id, weights=regrade.weights)
        rebuild_sheets(assignment)  # before the tasks are read: it voids a sheet being pinned to the old version
    # Whoever is storing a mark under the old rules finishes first, and so is among the batches.
    _lock(_tasks(regrade))
    if regrade.version_id:
        _move_tasks(regrade, regrade.version_id, _new_keys(regrade, keys))
    regrade.changes.all().delete()
    _queue_batches(regrade, APPLY, State.APPLYING)


def _lock(tasks: QuerySet[Task]) -> None:
    """In the order of `locked_tasks`, but without loading them."""
    list(tasks.select_for_update(no_key=True).order_by("pk").values_list("pk"))


def _move_tasks(regrade: Regrade, version_id: int, keys: Keys) -> None:
    problem = definition(version_id)
    alike = defaultdict(list)
    for task in _tasks(regrade).exclude(version=version_id).defer("answers"):
        alike[_identity(task)].append(task)
    for identity, tasks in alike.items():
        digest = data_hash(pinned_variant(problem, tasks[0]).given)
        moved = Task.objects.filter(pk__in=[task.pk for task in tasks])
        moved.update(version=version_id, answers=keys[identity], data_hash=digest)


def _new_keys(regrade: Regrade, known: Keys) -> Keys:
    keys = dict(known)
    if regrade.version_id:
        for task in _tasks(regrade).defer("answers").order_by("pk"):
            if _identity(task) not in keys:
                keys[_identity(task)] = new_key(task, regrade.version_id, regrade.weights)
    return keys


def _identity(task: Task) -> tuple[int, str, str]:
    return task.version_id, task.variant, repr(sorted(task.givens.items()))


def _propose(regrade: Regrade, item: Item) -> None:
    """In memory only."""
    if regrade.carried_credit_percent is None:
        item.weights = regrade.weights
    else:
        item.assignment.carried_credit_percent = regrade.carried_credit_percent


def _score(task: Task, attempt: Attempt, regrade: Regrade) -> float:
    try:
        return min(1.0, grading.marking_of(task, attempt.answers, regrade.version_id).score)
    except UnsolvableError as error:
        student = task.sheet.enrollment.full_name
        raise MisfitError(UNMARKABLE.format(student=student, number=attempt.number, why=error.message)) from None


def _changes(regrade: Regrade, before: Mapping[int, Grade], earned: Mapping[int, Decimal]) -> list[RegradeChange]:
    return [
        RegradeChange(
            regrade=regrade,
            task_id=task_id,
            old_points=grade.earned_points,
            new_points=earned[task_id],
            overridden=grade.override_points is not None,
        )
        for task_id, grade in before.items()
        if earned.get(task_id, grade.earned_points) != grade.earned_points
    ]


def _queue_batches(regrade: Regrade, kind: str, state: str) -> None:
    attempted = _tasks(regrade).filter(Exists(Attempt.objects.filter(task=OuterRef("pk"))))
    ids = list(attempted.order_by("pk").values_list("pk", flat=True))
    if _in_state(regrade.pk, state).update(total=len(ids), done=0):
        batches = (ids[start : start + TASKS_A_JOB] for start in range(0, len(ids), TASKS_A_JOB))
        payloads = ({"regrade_id": regrade.pk, "task_ids": batch} for batch in batches)
        enqueue_many(kind, payloads, regrade.assignment.course_id)
        _finish_batch(regrade, state, 0, [])


def _finish_batch(regrade: Regrade, state: str, size: int, changes: Iterable[RegradeChange]) -> None:
    running = _in_state(regrade.pk, state)
    if running.update(done=F("done") + size):
        RegradeChange.objects.bulk_create(changes)
        if state == State.PREVIEWING:
            running.filter(done=F("total")).update(state=State.PREVIEWED)
        else:
            running.filter(done=F("total")).update(state=State.APPLIED, applied_at=timezone.now(), error=None)


def _in_state(regrade_id: int, state: str) -> QuerySet[Regrade]:
    return Regrade.objects.filter(pk=regrade_id, state=state).select_related("assignment", "item")


def _tasks(regrade: Regrade) -> QuerySet[Task]:
    items = [regrade.item_id] if regrade.item_id else list(regrade.assignment.items.values_list("pk", flat=True))
    return Task.objects.filter(item__in=items)
