"""Jobs whose every effect can be counted, and which a test can hold in mid-air."""

import os
from pathlib import Path

from assignments.accounts.models import Department
from assignments.jobs.models import Job, Lane
from assignments.jobs.queue import enqueue_many
from assignments.jobs.registry import handler
from tests.support.processes import wait_until


@handler("probe_grading", lane=Lane.GRADING)
@handler("probe_bulk", lane=Lane.BULK)
def probe(label, gate=None, gate_in_save=False):
    if gate and not gate_in_save:
        _wait_at(Path(gate))

    def save():
        Department.objects.create(name=label)
        if gate and gate_in_save:
            _wait_at(Path(gate))

    return save


def _wait_at(gate):
    gate.with_suffix(".reached").write_text(str(os.getpid()))
    wait_until(gate.exists, "the test opens the gate")


def worker_at(gate):
    """Wait until a job reaches the gate, and return its worker's process id."""
    reached = gate.with_suffix(".reached")
    return int(wait_until(lambda: reached.exists() and reached.read_text(), "a job reaches the gate"))


def enqueue_probes(lane, labels, **payload):
    enqueue_many(f"probe_{lane}", [{"label": label, **payload} for label in labels])


def effects():
    return sorted(Department.objects.values_list("name", flat=True))


def attempts(label):
    return Job.objects.get(payload__label=label).attempts
