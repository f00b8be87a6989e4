"""The sweep, against the real queue file."""

from datetime import timedelta

import pytest
from django.utils import timezone

from assignments.issuing.services import BUILD_BUNDLE
from assignments.jobs import broker, queue, runner
from assignments.jobs.models import Job, State
from assignments.jobs.sweep import DONE_JOBS_KEPT, sweep

pytestmark = pytest.mark.django_db


def take_messages(limit=100):
    with broker.app.connection_for_read() as connection:
        messages = (connection.default_channel.basic_get("bulk", no_ack=True) for _ in range(limit))
        return [message.decode()[0][0] for message in messages if message]


def ago(**time):
    return timezone.now() - timedelta(**time)


@pytest.fixture(autouse=True)
def empty_queue():
    with broker.app.connection_for_write() as connection:
        connection.default_channel.queue_purge("bulk")


@pytest.fixture
def backlog(django_capture_on_commit_callbacks, monkeypatch):
    monkeypatch.setattr(queue, "PUBLISHED_BY_REQUEST", 3)
    with django_capture_on_commit_callbacks(execute=True):
        queue.enqueue_many(BUILD_BUNDLE, [{"bundle_id": number} for number in range(5)])
        assert broker.depth("bulk") == 0
    return list(Job.objects.order_by("pk").values_list("pk", flat=True))


def test_the_sweep_publishes_what_the_request_left(backlog):
    assert broker.depth("bulk") == 3
    sweep()
    assert take_messages() == backlog


def test_a_slow_backlog_is_not_published_again(backlog):
    sweep()
    Job.objects.update(published_at=ago(hours=5))
    sweep()
    assert take_messages() == backlog


def test_only_lost_messages_are_published_again(backlog):
    sweep()
    Job.objects.update(published_at=ago(hours=5))
    lost = take_messages(2)
    sweep()
    sweep()
    assert take_messages() == backlog[2:] + lost


def test_an_expired_lease_is_requeued_until_the_attempts_run_out():
    def running(attempts, lease_until):
        return Job.objects.create(lane="bulk", state=State.RUNNING, attempts=attempts, lease_until=lease_until)

    alive, dead, poison = (
        running(1, ago(hours=-1)),
        running(1, ago(hours=1)),
        running(runner.MAX_ATTEMPTS, ago(hours=1)),
    )
    sweep()
    states = dict(Job.objects.values_list("pk", "state"))
    assert states == {alive.pk: State.RUNNING, dead.pk: State.WAITING, poison.pk: State.FAILED}
    assert take_messages() == [dead.pk]


def test_old_done_jobs_are_pruned_and_failed_ones_kept():
    old = ago(days=DONE_JOBS_KEPT.days + 1)
    Job.objects.create(kind="old", state=State.DONE, finished_at=old)
    Job.objects.create(kind="recent", state=State.DONE, finished_at=ago(hours=1))
    Job.objects.create(kind="failed", state=State.FAILED, finished_at=old)
    sweep()
    assert {job.kind for job in Job.objects.all()} == {"recent", "failed"}
