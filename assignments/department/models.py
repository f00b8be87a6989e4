"""Grade sheets that a department has closed."""

from django.db import models
from django.urls import reverse

from assignments.accounts.models import Department, Language, User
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
    document = models.JSONField()  # the GradeSheet as it stood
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

    def get_absolute_url(self) -> str:
        return reverse("department:closed", args=[self.group.course_id, self.pk])


class ClosedFile(WriteOnce):
    """Stored rather than made again, so that not even a later release changes a closed sheet."""

    sheet = models.ForeignKey(ClosedSheet, models.CASCADE, related_name="files")
    language = models.CharField(max_length=2, choices=Language)
    extension = models.CharField(max_length=4)
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["sheet", "language", "extension"], name="closed_file_once")]

    def __str__(self) -> str:
        return f"{self.sheet}, {self.language}.{self.extension}"
