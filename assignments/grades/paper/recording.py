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
from assignments.submissions.locking import locked_tasks
from assignments.submissions.models import Attempt, Upload
from assignments.submissions.receiving import record_attempts
from assignments.submissions.results import form_for
from problem_bank.answering.form import AnswerForm

PAPERS_A_QUERY = 500


class Intake(NamedTuple):
    task: Task
    form: AnswerForm
    recorded: bool  # an earlier paper attempt reads the same
    attempts: int  # that the student has made so far
    late: bool
    penalty_percent: int


def intakes(papers: Sequence[Paper], received_at: datetime) -> list[Intake]:
    earlier = defaultdict(list)
    for batch in _batches(papers):
        for attempt in Attempt.objects.filter(task__in=[task for task, _form in batch]).defer("result"):
            earlier[attempt.task_id].append(attempt)
    everyone = course_terms({task.item.assignment for task, _form in papers})
    found = []
    for task, form in papers:
        terms = everyone.of(task.item.assignment, task.sheet.enrollment_id, task.sheet.enrollment.group_id)
        on_paper = (each for each in earlier[task.pk] if each.source == Attempt.Source.PAPER)
        recorded = any(form_for(task, each.answers).values == form.values for each in on_paper)
        lateness = terms.is_late(received_at), terms.penalty_percent(received_at)
        found.append(Intake(task, form, recorded, len(earlier[task.pk]), *lateness))
    return found


@transaction.atomic
def record(papers: Sequence[Paper], upload: Upload, by: User, received_at: datetime) -> int:
    """All or none. Returns how many attempts are new."""
    recorded, token = 0, uuid4()
    for batch in _batches(sorted(papers, key=lambda paper: paper.task.pk)):
        locked_tasks(task.pk for task, _form in batch)  # before looking, so that two clicks cannot both find it new
        new = {each.task.pk: each.form.answers for each in intakes(batch, received_at) if not each.recorded}
        record_attempts(new, by=by, token=token, received_at=received_at, source=Attempt.Source.PAPER, upload=upload)
        recorded += len(new)
    return recorded


def _batches(papers: Sequence[Paper]) -> list[Sequence[Paper]]:
    return [papers[start : start + PAPERS_A_QUERY] for start in range(0, len(papers), PAPERS_A_QUERY)]
