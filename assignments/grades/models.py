"""Second looks at a grade: students' disputes and instructors' regrades."""

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from assignments.accounts.models import User
from assignments.issuing.models import Assignment, Item, Task
from assignments.submissions.models import Attempt
from problem_bank.models import ProblemVersion


class Dispute(models.Model):
    class State(models.TextChoices):
        OPEN = "open", _("Waiting for an answer")
        ACCEPTED = "accepted", _("Accepted")
        REJECTED = "rejected", _("Rejected")

    attempt = models.ForeignKey(Attempt, models.PROTECT, related_name="disputes")
    step = models.CharField(max_length=100)
    message = models.TextField(max_length=2000)
    opened_at = models.DateTimeField(auto_now_add=True)
    state = models.CharField(max_length=10, choices=State, default=State.OPEN, db_index=True)
    reply = models.TextField(blank=True, max_length=2000)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    answered_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["opened_at"]
        constraints = [
            models.UniqueConstraint(fields=["attempt", "step"], condition=Q(state="open"), name="dispute_open_once")
        ]

    def __str__(self) -> str:
        return f"{self.attempt}: {self.step}"


class Regrade(models.Model):
    """Marking an assignment's attempts again, or one item's under a corrected version: first as a preview."""

    class State(models.TextChoices):
        PREVIEWING = "previewing", _("Preparing the preview")
        PREVIEWED = "previewed", _("Preview ready")
        APPLYING = "applying", _("Being applied")
        APPLIED = "applied", _("Applied")
        DISCARDED = "discarded", _("Discarded")

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="regrades")
    item = models.ForeignKey(Item, models.PROTECT, null=True, blank=True, related_name="regrades")
    version = models.ForeignKey(ProblemVersion, models.PROTECT, null=True, blank=True, related_name="+")
    reason = models.TextField(max_length=2000)
    state = models.CharField(max_length=10, choices=State, default=State.PREVIEWING)
    total = models.PositiveIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)
    started_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    applied_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-started_at"]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.reason}"


class RegradeChange(models.Model):
    """A line of a regrade's preview."""

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="changes")
    task = models.ForeignKey(Task, models.PROTECT, related_name="+")
    old_points = models.DecimalField(max_digits=7, decimal_places=2)
    new_points = models.DecimalField(max_digits=7, decimal_places=2)
    overridden = models.BooleanField(default=False)  # the instructor's own mark stands whatever the new points

    class Meta:
        constraints = [models.UniqueConstraint(fields=["regrade", "task"], name="regrade_change_once")]

    def __str__(self) -> str:
        return f"{self.task}: {self.old_points} → {self.new_points}"
