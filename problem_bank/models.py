"""The bank in the database: books, problems, their immutable versions, and instructors' reviews of the audit."""

import hashlib
import json
from typing import Any

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _


class WriteOnce(models.Model):
    """A record that others rely on never to change."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A saved {type(self).__name__} cannot be changed; make a new one.")
        super().save(*args, **kwargs)


def content_hash(document: object) -> str:
    return hashlib.sha256(json.dumps(document, sort_keys=True, ensure_ascii=False).encode()).hexdigest()


class BookQuerySet(models.QuerySet["Book"]):
    def visible_to(self, user: Any) -> "BookQuerySet":
        return self.filter(Q(owner=None) | Q(owner=user))


class Book(models.Model):
    """Shipped when it has no owner; otherwise private to its owner."""

    slug = models.SlugField(max_length=60)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="books")
    title = models.JSONField()  # {uk, en}
    document = models.JSONField(default=dict, blank=True)  # all of the book but its problems
    source = models.TextField(blank=True)
    position = models.PositiveSmallIntegerField(default=0)

    objects = BookQuerySet.as_manager()

    class Meta:
        ordering = ["position", "slug"]
        constraints = [
            models.UniqueConstraint(fields=["slug"], condition=Q(owner=None), name="book_shipped_slug"),
            models.UniqueConstraint(fields=["owner", "slug"], name="book_owner_slug"),
        ]

    def __str__(self) -> str:
        return self.slug


class ProblemQuerySet(models.QuerySet["Problem"]):
    def visible_to(self, user: Any) -> "ProblemQuerySet":
        return self.filter(Q(book__owner=None) | Q(book__owner=user))


class Problem(models.Model):
    """Title and topic repeat the current version's, so that lists need not load documents."""

    book = models.ForeignKey(Book, models.PROTECT, related_name="problems")
    key = models.CharField(max_length=160, db_index=True)  # the public id, `foundations/dryer`
    title = models.JSONField()  # {uk, en}
    topic = models.CharField(max_length=60, blank=True)
    position = models.PositiveSmallIntegerField(default=0)
    current = models.ForeignKey("ProblemVersion", models.SET_NULL, null=True, blank=True, related_name="+")
    archived = models.BooleanField(default=False)

    objects = ProblemQuerySet.as_manager()

    class Meta:
        ordering = ["book_id", "position", "key"]
        constraints = [models.UniqueConstraint(fields=["book", "key"], name="problem_book_key")]

    def __str__(self) -> str:
        return self.key


class ProblemVersion(WriteOnce):
    problem = models.ForeignKey(Problem, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    # PostgreSQL reorders the keys of a JSON object, so whatever has an order is a list in the document.
    document = models.JSONField()
    source = models.TextField(blank=True)  # the YAML as its author wrote it
    content_hash = models.CharField(max_length=64, db_index=True)
    created_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["problem", "number"], name="version_problem_number")]

    def __str__(self) -> str:
        return f"{self.problem} v{self.number}"


class FindingReview(models.Model):
    """One instructor's word on one finding. Findings are computed, so only their ids are stored."""

    class Decision(models.TextChoices):
        CONFIRMED = "confirmed", _("Confirmed")
        DISMISSED = "dismissed", _("Dismissed")

    book = models.ForeignKey(Book, models.CASCADE, related_name="reviews")
    finding_id = models.CharField(max_length=255)
    reviewer = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="finding_reviews")
    decision = models.CharField(max_length=10, choices=Decision)
    note = models.TextField(blank=True, max_length=2000)
    reviewed_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["book", "finding_id", "reviewer"], name="review_once")]

    def __str__(self) -> str:
        return f"{self.finding_id}: {self.decision}"
