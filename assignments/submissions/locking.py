"""One lock a task puts its attempts, its drawing and its grade in a single order."""

from collections.abc import Iterable

from django.db.models import QuerySet

from assignments.issuing.models import Task


def tasks_in_full() -> QuerySet[Task]:
    return Task.objects.select_related("item__assignment", "sheet__enrollment")


def locked_tasks(task_ids: Iterable[int]) -> dict[int, Task]:
    """Call it in a transaction. On SQLite, that transaction already is the only writer."""
    wanted = Task.objects.filter(pk__in=list(task_ids)).order_by("pk")  # one order, so no deadlock
    held = list(wanted.select_for_update(no_key=True).values_list("pk", flat=True))
    # A second query: the one that waited for the lock would see joined rows as they were before the wait.
    return tasks_in_full().in_bulk(held)
