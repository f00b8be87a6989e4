"""What students handed in, the current grade of each task, and the history of every grade."""

import uuid

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assignments.accounts.models import User
from assignments.courses.models import Enrollment
from assignments.issuing.models import Assignment, Task
from problem_bank.models import ProblemVersion, WriteOnce


class Upload(models.Model):
    """A file as it was received. One file of answers can give many attempts."""

    name = models.CharField(max_length=255)
    content_type = models.CharField(max_length=100, blank=True)
    content = models.BinaryField()
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name


class Attempt(models.Model):
    """Two requests cannot take the same number, and a form sent twice has the same token: the database refuses both."""

    class Source(models.TextChoices):
        TYPED = "typed", _("Typed in")
        FILE = "file", _("From a file")
        PAPER = "paper", _("On paper")

    class State(models.TextChoices):
        RECEIVED = "received", _("Being marked")
        GRADED = "graded", _("Marked")
        FAILED = "failed", _("Could not be marked")

    task = models.ForeignKey(Task, models.PROTECT, related_name="attempts")
    number = models.PositiveSmallIntegerField()
    token = models.UUIDField(default=uuid.uuid4)
    received_at = models.DateTimeField(default=timezone.now)
    source = models.CharField(max_length=5, choices=Source, default=Source.TYPED)
    answers = models.JSONField()  # step key → the text as typed
    upload = models.ForeignKey(Upload, models.PROTECT, null=True, blank=True, related_name="attempts")
    submitted_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    state = models.CharField(max_length=10, choices=State, default=State.RECEIVED)
    result = models.JSONField(null=True, blank=True)  # Marking.to_json()
    score = models.FloatField(null=True, blank=True)  # 0 to 1, before any late penalty
    awarded_score = models.FloatField(null=True, blank=True)  # by an accepted dispute
    graded_version = models.ForeignKey(ProblemVersion, models.PROTECT, null=True, blank=True, related_name="+")
    graded_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["task_id", "number"]
        constraints = [
            models.UniqueConstraint(fields=["task", "number"], name="attempt_number_once"),
            models.UniqueConstraint(fields=["task", "token"], name="attempt_token_once"),
            models.CheckConstraint(condition=Q(score=None) | Q(score__gte=0, score__lte=1), name="attempt_score_range"),
            models.CheckConstraint(condition=~Q(state="graded", score=None), name="attempt_graded_has_score"),
        ]
        indexes = [
            models.Index(fields=["received_at"], condition=Q(state="received"), name="attempt_waiting"),
            models.Index(fields=["state", "task"], name="attempt_state"),  # a gradebook looks for the few not marked
            models.Index(fields=["submitted_by", "received_at"], name="attempt_rate"),
        ]

    def __str__(self) -> str:
        return f"{self.task}, attempt {self.number}"

    @property
    def final_score(self) -> float:
        """What a dispute awarded is kept, unless a regrade gives more."""
        return max(self.score or 0.0, self.awarded_score or 0.0)


class Drawing(models.Model):
    """A student's own diagram, marked by hand."""

    task = models.OneToOneField(Task, models.PROTECT, related_name="drawing")
    upload = models.ForeignKey(Upload, models.PROTECT, related_name="drawings")
    received_at = models.DateTimeField(default=timezone.now)
    points = models.DecimalField(max_digits=6, decimal_places=2, null=True, blank=True)
    comment = models.TextField(blank=True, max_length=2000)
    marked_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    marked_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.task}, drawing"


class Grade(models.Model):
    """A task's current grade. No row means that nothing was handed in, which is not a zero.

    The assignment and the enrolment repeat the task's, so that a gradebook is one pass over one index.
    """

    task = models.OneToOneField(Task, models.PROTECT, primary_key=True, related_name="grade")
    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="grades", db_index=False)
    enrollment = models.ForeignKey(Enrollment, models.PROTECT, related_name="grades")
    attempt = models.ForeignKey(Attempt, models.PROTECT, null=True, blank=True, related_name="+")  # the one that counts
    late_penalty_percent = models.PositiveSmallIntegerField(default=0)
    earned_points = models.DecimalField(max_digits=7, decimal_places=2, default=0)  # less penalty, plus drawing
    override_points = models.DecimalField(max_digits=7, decimal_places=2, null=True, blank=True)
    override_share = models.FloatField(null=True, blank=True)  # of the problem's worth, which may change
    override_reason = models.TextField(blank=True, max_length=2000)
    points = models.DecimalField(max_digits=7, decimal_places=2, default=0)  # the override if any, else what was earned
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=Q(override_points=None) | ~Q(override_reason=""), name="grade_override_has_reason"
            ),
            models.CheckConstraint(
                condition=Q(override_points=None) | Q(points=models.F("override_points")), name="grade_override_stands"
            ),
        ]
        indexes = [models.Index(fields=["assignment", "enrollment", "points"], name="gradebook")]

    def __str__(self) -> str:
        return f"{self.task}: {self.points}"


class GradeChange(WriteOnce):
    class Cause(models.TextChoices):
        ATTEMPT = "attempt", _("An attempt was marked")
        DRAWING = "drawing", _("A drawing was marked")
        OVERRIDE = "override", _("Changed by the instructor")
        REGRADE = "regrade", _("Regraded")
        POLICY = "policy", _("The rules or the deadline changed")
        DISPUTE = "dispute", _("A dispute was answered")

    task = models.ForeignKey(Task, models.PROTECT, related_name="grade_changes")
    old_points = models.DecimalField(max_digits=7, decimal_places=2, null=True, blank=True)
    new_points = models.DecimalField(max_digits=7, decimal_places=2, null=True, blank=True)
    cause = models.CharField(max_length=10, choices=Cause)
    reason = models.TextField(blank=True)
    changed_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")  # none: the marker
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-changed_at", "-pk"]

    def __str__(self) -> str:
        return f"{self.task}: {self.old_points} → {self.new_points}"
