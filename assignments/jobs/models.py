from datetime import timedelta

from django.db import models
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import get_language

from problem_bank.text import Text


class Lane(models.TextChoices):
    """Each lane has workers of its own, so that bulk work never keeps a student waiting for a grade."""

    GRADING = "grading"
    BULK = "bulk"


class State(models.TextChoices):
    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


class JobQuerySet(models.QuerySet["Job"]):
    def of_course(self, course_id: int) -> "JobQuerySet":
        return self.filter(course_id=course_id)

    def failed(self) -> "JobQuerySet":
        return self.filter(state=State.FAILED)

    def unfinished(self) -> "JobQuerySet":
        return self.filter(state__in=[State.WAITING, State.RUNNING])

    def due(self) -> "JobQuerySet":
        """Waiting, and not resting after a fault."""
        return self.filter(models.Q(not_before=None) | models.Q(not_before__lte=timezone.now()), state=State.WAITING)

    def longest_wait(self) -> timedelta:
        since = self.due().aggregate(since=models.Min(Coalesce("not_before", "created_at")))["since"]
        return timezone.now() - since if since else timedelta()


class Job(models.Model):
    kind = models.CharField(max_length=60)
    lane = models.CharField(max_length=10, choices=Lane.choices)
    payload = models.JSONField(default=dict)
    # Not a foreign key: the other apps build on this one.
    course_id = models.BigIntegerField(null=True, db_index=True)
    state = models.CharField(max_length=10, choices=State.choices, default=State.WAITING)
    attempts = models.PositiveSmallIntegerField(default=0)
    claim = models.UUIDField(null=True)
    created_at = models.DateTimeField(default=timezone.now)
    not_before = models.DateTimeField(null=True)
    published_at = models.DateTimeField(null=True)
    lease_until = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    cause_uk = models.TextField(blank=True)
    cause_en = models.TextField(blank=True)
    traceback = models.TextField(blank=True)

    objects = JobQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["state", "lane", "published_at"]),
            models.Index(fields=["state", "finished_at"]),
        ]

    def __str__(self) -> str:
        return f"{self.kind} #{self.pk}"

    @property
    def cause(self) -> str:
        """Why the last attempt failed, in the reader's language."""
        return Text(self.cause_uk, self.cause_en).get(get_language() or "")
