"""Recording work, and handing its ids to the workers."""

import logging
from collections.abc import Iterable, Mapping, Sequence

from django.db import transaction
from django.utils import timezone

from assignments.jobs.models import Job, State
from assignments.jobs.registry import find_handler

logger = logging.getLogger(__name__)

# A request publishes only this many, to return at once. The sweep publishes the rest before workers run out.
PUBLISHED_BY_REQUEST = 200

Payload = Mapping[str, object]


def enqueue(kind: str, payload: Payload, course_id: int | None = None) -> Job:
    """Record a job in the caller's transaction. It is published on commit, or by the sweep if the broker is down."""
    return enqueue_many(kind, [payload], course_id)[0]


def enqueue_many(kind: str, payloads: Iterable[Payload], course_id: int | None = None) -> list[Job]:
    handler = find_handler(kind)
    if handler is None:
        raise LookupError(f"No tasks.py registers a handler for {kind!r}")
    jobs = Job.objects.bulk_create(
        Job(kind=kind, lane=handler.lane, payload=dict(payload), course_id=course_id) for payload in payloads
    )
    _publish_on_commit(handler.lane, [job.pk for job in jobs[:PUBLISHED_BY_REQUEST]])
    return jobs


@transaction.atomic
def retry(job: Job) -> bool:
    """Give a failed job a fresh set of attempts. False if it is not in the failed state, as on a second click."""
    failed = Job.objects.failed().filter(pk=job.pk)
    if not failed.update(
        state=State.WAITING, attempts=0, created_at=timezone.now(), not_before=None, published_at=None, finished_at=None
    ):
        return False
    handler = find_handler(job.kind)
    if handler and handler.on_retry:
        handler.on_retry(**job.payload)
    _publish_on_commit(job.lane, [job.pk])
    return True


def publish(lane: str, job_ids: Sequence[int]) -> None:
    from assignments.jobs import broker  # Celery is slow to import, and most requests never need it.

    if job_ids:
        broker.send(lane, job_ids)
        Job.objects.filter(pk__in=job_ids).update(published_at=timezone.now())


def _publish_on_commit(lane: str, job_ids: Sequence[int]) -> None:
    def try_to_publish() -> None:
        try:
            publish(lane, job_ids)
        except Exception as error:  # The work is safely recorded, so the request has succeeded whatever happens here.
            logger.warning("%d job(s) are left for the sweep to publish: %s", len(job_ids), error)

    transaction.on_commit(try_to_publish)
