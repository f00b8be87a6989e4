"""Turning papers into attempts. A paper that is already recorded is passed over, whichever file it came in."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple
from uuid import uuid4

from django.db import transaction

from assignments.accounts.models import User
from assignments.grades.paper.reading import Paper
from assignments.issuing.models import Task
from assignments.issuing.release import course_terms
from assignments.submissions.ledger import recompute_grades
from assignments.submissions.locking import locked_tasks
from assignments.submissions.models import Attempt, GradeChange, Upload
from assignments.submissions.receiving import queue_marking, record_attempts
from assignments.submissions.results import form_for
from problem_bank.answering.form import AnswerForm
from problem_bank.text import Text

PAPERS_A_QUERY = 500
CORRECTED = Text(
    "Виправлено запис паперової роботи. Було: {answers} ({time}).",
    "The record of a paper was corrected. It was: {answers} ({time}).",
)


class Intake(NamedTuple):
    task: Task
    form: AnswerForm
    recorded: bool  # an earlier paper attempt reads the same
    replaces: Attempt | None  # the paper attempt that it corrects
    attempts: int  # that the student has made so far
    late: bool
    penalty_percent: int


def intakes(papers: Sequence[Paper], received_at: datetime, correction: bool) -> list[Intake]:
    earlier = defaultdict(list)
    for batch in _batches(papers):
        for attempt in Attempt.objects.filter(task__in=[task for task, _form in batch]).defer("result"):
            earlier[attempt.task_id].append(attempt)
    everyone = course_terms({task.item.assignment for task, _form in papers})
    found = []
    for task, form in papers:
        terms = everyone.of(task.item.assignment, task.sheet.enrollment_id, task.sheet.enrollment.group_id)
        on_paper = [each for each in earlier[task.pk] if each.source == Attempt.Source.PAPER]
        last = on_paper[-1] if correction and on_paper else None
        alike = [each for each in on_paper if form_for(task, each.answers).values == form.values]
        recorded = last in alike and last.received_at == received_at if last else bool(alike)
        lateness = terms.is_late(received_at), terms.penalty_percent(received_at)
        found.append(Intake(task, form, recorded, last, len(earlier[task.pk]), *lateness))
    return found


@transaction.atomic
def record(papers: Sequence[Paper], upload: Upload, by: User, received_at: datetime, correction: bool) -> int:
    """All or none. Returns how many attempts are new or corrected."""
    recorded, token = 0, uuid4()
    for batch in _batches(sorted(papers, key=lambda paper: paper.task.pk)):
        locked_tasks(task.pk for task, _form in batch)  # before looking, so that two clicks cannot both find it new
        changed = [each for each in intakes(batch, received_at, correction) if not each.recorded]
        new = {each.task.pk: each.form.answers for each in changed if not each.replaces}
        record_attempts(new, by=by, token=token, received_at=received_at, source=Attempt.Source.PAPER, upload=upload)
        for each in changed:
            if each.replaces:
                _correct(each.replaces, each, upload, by, received_at)
        recorded += len(changed)
    return recorded


def _correct(attempt: Attempt, intake: Intake, upload: Upload, by: User, received_at: datetime) -> None:
    """The old mark goes at once, and the grade's history keeps what had been recorded."""
    course, before = intake.task.item.assignment.course, form_for(intake.task, attempt.answers)
    reason = CORRECTED.format(
        answers="; ".join(f"{key} = {typed}" for key, typed in before.answers.items()),
        time=f"{attempt.received_at.astimezone(course.zone):%Y-%m-%d %H:%M}",
    )
    if before.values != intake.form.values:
        attempt.awarded_score = None
    attempt.task, attempt.answers, attempt.received_at = intake.task, intake.form.answers, received_at
    attempt.upload, attempt.submitted_by, attempt.state = upload, by, Attempt.State.RECEIVED
    attempt.result = attempt.score = attempt.graded_version = attempt.graded_at = None
    attempt.save()
    recompute_grades([attempt.task_id], GradeChange.Cause.OVERRIDE, by, reason.get(course.language))
    queue_marking([attempt])


def _batches(papers: Sequence[Paper]) -> list[Sequence[Paper]]:
    return [papers[start : start + PAPERS_A_QUERY] for start in range(0, len(papers), PAPERS_A_QUERY)]
