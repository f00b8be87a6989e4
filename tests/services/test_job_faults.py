"""The job system on PostgreSQL, Redis and real workers, while each of them is broken in turn."""

import os
import signal
import time

import pytest

from assignments.jobs import broker, sweep
from assignments.jobs.models import Job
from tests.support.probe.tasks import attempts, effects, enqueue_probes, worker_at
from tests.support.processes import is_alive, wait_until

LABELS = [f"{number:03}" for number in range(40)]


@pytest.fixture
def site(service_site):
    service_site.environment["PROBE"] = "1"
    service_site.run("migrate", "--skip-checks")
    return service_site


@pytest.fixture
def gate(tmp_path):
    return tmp_path / "gate"


def count_unpublished():
    return Job.objects.filter(published_at=None).count()


def test_every_effect_happens_once_through_one_fault_after_another(site, gate, postgres, redis_server):
    site.start("scheduler")
    site.start("worker", "--lane=bulk")

    # The worker is killed with its transaction open.
    site.call(enqueue_probes, "bulk", ["killed"], gate=str(gate), gate_in_save=True)
    site.call(enqueue_probes, "bulk", LABELS)
    os.kill(worker_at(gate), signal.SIGKILL)
    gate.touch()
    site.start("worker", "--lane=bulk")
    site.wait_for_jobs()
    assert site.call(effects) == [*LABELS, "killed"]
    assert site.call(attempts, "killed") == 2

    # The database drops every connection, the open transaction's among them.
    gate = gate.with_name("second")
    site.call(enqueue_probes, "bulk", ["severed"], gate=str(gate), gate_in_save=True)
    worker_at(gate)
    postgres.drop_connections()
    gate.touch()
    site.wait_for_jobs()
    assert site.call(effects) == [*LABELS, "killed", "severed"]
    assert site.call(attempts, "severed") == 2

    # Redis dies holding a backlog, more work comes while it is down, and it comes back empty.
    gate = gate.with_name("third")
    site.call(enqueue_probes, "bulk", ["t-held"], gate=str(gate))
    worker_at(gate)
    site.call(enqueue_probes, "bulk", ["u-lost", "v-lost"])
    redis_server.kill()
    site.call(enqueue_probes, "bulk", ["w-unsent"])
    gate.touch()
    redis_server.start()
    site.wait_for_jobs()
    assert site.call(effects) == [*LABELS, "killed", "severed", "t-held", "u-lost", "v-lost", "w-unsent"]


def test_a_long_job_keeps_its_claim_and_grading_goes_on_beside_it(site, gate):
    site.start("scheduler")
    supervisor = site.start("worker", "--concurrency=2")
    site.call(enqueue_probes, "bulk", ["long", "longer"], gate=str(gate))
    worker_at(gate)
    site.call(enqueue_probes, "grading", ["grade"])
    wait_until(lambda: site.call(effects) == ["grade"], "the grade is saved")
    time.sleep(1.5 * float(site.environment["THERMOGRADER_JOB_LEASE"]))
    gate.touch()
    site.wait_for_jobs()
    assert site.call(effects) == ["grade", "long", "longer"]
    assert site.call(attempts, "long") == 1

    workers = supervisor.descendants()
    assert len(workers) == 6
    supervisor.kill()
    wait_until(lambda: not any(map(is_alive, workers)), "the workers and their pools follow their parent")


def test_a_frozen_redis_neither_hangs_a_request_nor_gets_duplicates(site, redis_server):
    site.environment["THERMOGRADER_JOB_SWEEP"] = "0"
    site.call(enqueue_probes, "bulk", LABELS)
    site.call(sweep.sweep)
    assert site.call(broker.depth, "bulk") == len(LABELS)

    redis_server.process.popen.send_signal(signal.SIGSTOP)
    site.call(enqueue_probes, "grading", ["unsent"])
    assert site.call(count_unpublished) == 1


def test_health_follows_the_broker_and_the_database(site, postgres, redis_server):
    site.serve()
    assert site.health()["ok"]
    redis_server.kill()
    assert site.get("/health/")[0] == 503
    assert site.health().items() >= {"database": True, "broker": False}.items()
    redis_server.start()
    postgres.stop()
    try:
        assert site.health().items() >= {"ok": False, "database": False, "broker": True}.items()
    finally:
        postgres.start()
    assert site.health()["ok"]
