"""Grade sheets that a department has closed."""

from django.db import models

from assignments.accounts.models import Department, User
from assignments.courses.models import Group
from problem_bank.models import WriteOnce


class ClosedSheet(WriteOnce):
    """Frozen with its files, so that it exports the same bytes later. A correction is a new sheet."""

    department = models.ForeignKey(Department, models.PROTECT, related_name="closed_sheets")
    group = models.ForeignKey(Group, models.PROTECT, related_name="closed_sheets")
    year = models.PositiveSmallIntegerField()
    number = models.PositiveIntegerField()  # runs through the department's academic year
    replaces = models.OneToOneField("self", models.PROTECT, null=True, blank=True, related_name="correction")
    reason = models.TextField(blank=True, max_length=2000)
    document = models.JSONField()  # the heading, the scale and the rows as they stood
    pdf = models.BinaryField()
    xlsx = models.BinaryField()
    closed_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    closed_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-year", "-number"]
        constraints = [
            models.UniqueConstraint(fields=["department", "year", "number"], name="closed_sheet_number"),
            models.UniqueConstraint(
                fields=["group"], condition=models.Q(replaces=None), name="closed_sheet_first_once"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.group} №{self.number}"
