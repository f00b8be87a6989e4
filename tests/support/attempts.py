"""Builders of attempts. All need the `db` fixture; `run_jobs()` then marks them."""

from uuid import uuid4

from django.utils import timezone

from assignments.submissions.receiving import receive
from tests.support.factories import activate

# For the first student's variant of the tiny wall.
RIGHT = {"R": "0,5", "q": "80"}
HALF_RIGHT = {"R": "0,5", "q": "55"}
CARRIED = {"R": "0,8", "q": "50"}


def key_answers(task):
    """The task's reference answers, as typed."""
    return {key: value if isinstance(value, str) else f"{value:.6g}" for key, value in task.answers.items()}


def submit(task, answers=None, at=None, token=None):
    """The student's own attempt; the right answers if none are given."""
    student = activate(task.sheet.enrollment)
    typed = {task.pk: key_answers(task) if answers is None else answers}
    return receive(typed, by=student, token=token or uuid4(), received_at=at or timezone.now())[0]


def as_form(answers, **fields):
    """What the answer form posts."""
    return {f"answer-{key}": text for key, text in answers.items()} | {"token": str(uuid4())} | fields
