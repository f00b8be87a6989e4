import errno
from datetime import timedelta
from unittest.mock import Mock
from uuid import uuid4

import pytest
from django.db import OperationalError, transaction
from django.utils import timezone, translation

from assignments.accounts.models import Department
from assignments.jobs import registry, runner
from assignments.jobs.models import Job, State
from assignments.jobs.queue import enqueue, retry
from problem_bank.errors import UserError
from problem_bank.text import Text

pytestmark = pytest.mark.django_db
CROSSING = Text("Температури перетинаються", "The temperatures cross")


@pytest.fixture
def job_of(monkeypatch):
    registry.load_handlers()
    monkeypatch.setattr(registry, "_handlers", {})

    def make(work, **hooks):
        registry.handler("example", lane="grading", **hooks)(work)
        return enqueue("example", {"name": "effect"}, course_id=7)

    return make


def record(name):
    return lambda: Department.objects.create(name=name)


def record_then_raise(error):
    def work(name):
        def save():
            record(name)()
            raise error

        return save

    return work


def run(job):
    runner.run(job.pk)
    job.refresh_from_db()
    return job.state


def test_a_second_delivery_does_nothing(job_of):
    job = job_of(record)
    assert [run(job), run(job)] == [State.DONE, State.DONE]
    assert (Department.objects.count(), job.attempts) == (1, 1)


def test_a_job_is_rolled_back_with_the_callers_transaction(job_of):
    with transaction.atomic():
        job_of(record)
        transaction.set_rollback(True)
    assert not Job.objects.exists()


def test_a_worker_that_lost_its_claim_saves_nothing(job_of, monkeypatch):
    job = job_of(record)
    stale = runner._claim(job.pk)
    Job.objects.update(claim=uuid4())
    monkeypatch.setattr(runner, "_claim", lambda job_id: stale)
    assert run(job) == State.RUNNING
    assert not Department.objects.exists()


def test_a_user_error_fails_the_job_at_once_with_its_cause(job_of):
    on_failure = Mock()
    job = job_of(record_then_raise(UserError(CROSSING)), on_failure=on_failure)
    assert run(job) == State.FAILED
    assert not Department.objects.exists()
    on_failure.assert_called_once_with(CROSSING, name="effect")
    for language in ("uk", "en"):
        with translation.override(language):
            assert job.cause == CROSSING.get(language)
    assert list(Job.objects.of_course(7).failed()) == [job]
    assert not Job.objects.of_course(8).exists()


@pytest.mark.parametrize("fault", [OperationalError("gone"), OSError(errno.ENOSPC, "No space left on device")])
def test_a_passing_fault_is_retried_after_a_rest_but_not_for_ever(job_of, fault):
    job = job_of(record_then_raise(fault))
    assert run(job) == State.WAITING
    assert job.not_before > timezone.now() - timedelta(seconds=1)
    Job.objects.update(not_before=timezone.now() + timedelta(hours=1))
    assert (run(job), job.attempts) == (State.WAITING, 1)
    for _ in range(runner.MAX_ATTEMPTS):
        Job.objects.update(not_before=None)
        run(job)
    assert (job.state, job.attempts) == (State.FAILED, runner.MAX_ATTEMPTS)
    assert "disk space" in job.cause_en
    assert not Department.objects.exists()


def test_a_bug_is_recorded_even_if_the_failure_hook_has_one_too(job_of):
    job = job_of(lambda name: 1 / 0, on_failure=Mock(side_effect=KeyError))
    assert run(job) == State.FAILED
    assert "ZeroDivisionError" in job.traceback


def test_a_handler_may_write_only_in_the_function_it_returns(job_of):
    job = job_of(lambda name: Department.objects.update(name=name))
    with pytest.raises(RuntimeError, match="may run twice"), transaction.atomic():
        runner._work(job)


def test_retry_runs_a_failed_job_again_and_only_once(job_of, run_jobs):
    on_retry = Mock()
    job = job_of(Mock(side_effect=[UserError(CROSSING), record("effect")]), on_retry=on_retry)
    assert run(job) == State.FAILED
    assert [retry(job), retry(job)] == [True, False]
    on_retry.assert_called_once_with(name="effect")
    assert run_jobs() == 1
    assert Department.objects.count() == 1


def test_an_unknown_kind_is_refused_when_queued_and_fails_when_run():
    with pytest.raises(LookupError, match="retired"):
        enqueue("retired", {})
    job = Job.objects.create(kind="retired", lane="bulk")
    assert run(job) == State.FAILED
    assert "retired" in job.cause_uk
