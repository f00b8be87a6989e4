"""`thermograder serve` with no service: SQLite, and workers of its own."""

import os
import re
import signal
import time
from urllib.parse import urlsplit

from tests.support.probe.tasks import attempts, effects, enqueue_probes, worker_at
from tests.support.processes import full_disk, is_alive, wait_until


def test_the_server_recovers_its_work_and_leaves_no_process_behind(embedded_site, tmp_path):
    site, gate = embedded_site, tmp_path / "gate"
    site.environment["PROBE"] = "1"
    server = site.serve()
    assert "load_books was called" in server.output
    assert site.health()["ok"]
    first_run = urlsplit(re.search(r"Create the administrator: (\S+)", server.output)[1])
    assert site.get(f"{first_run.path}?{first_run.query}")[0] == 200

    busy = site.run("serve", f"--port={site.port}", check=False)
    assert (busy.returncode, busy.stderr.count("\n")) == (1, 1)
    assert f"Port {site.port} is already in use" in busy.stderr

    # A stuck bulk job holds up no grade, and a killed worker is replaced.
    site.call(enqueue_probes, "bulk", ["sheet", "waiting"], gate=str(gate))
    stuck = worker_at(gate)
    site.call(enqueue_probes, "grading", ["grade"])
    wait_until(lambda: site.call(effects) == ["grade"], "the grade is saved")
    os.kill(stuck, signal.SIGKILL)
    wait_until(lambda: worker_at(gate) != stuck, "another worker takes over")

    workers = server.descendants()
    assert len(workers) == 2
    server.kill()
    wait_until(lambda: not any(map(is_alive, workers)), "the workers follow their parent")

    gate.touch()
    server = site.serve()
    site.wait_for_jobs()
    assert site.call(effects) == ["grade", "sheet", "waiting"]

    # The disk fills up just as a job is about to save.
    gate = gate.with_name("second")
    site.call(enqueue_probes, "grading", ["x-full", "y-behind"], gate=str(gate))
    with full_disk(worker_at(gate)):
        gate.touch()
        time.sleep(2)
        assert site.call(effects) == ["grade", "sheet", "waiting"]
    site.wait_for_jobs()
    assert site.call(effects) == ["grade", "sheet", "waiting", "x-full", "y-behind"]
    assert site.call(attempts, "x-full") > 1

    workers = server.descendants()
    server.popen.send_signal(signal.SIGINT)
    assert server.popen.wait() == 0
    assert not any(map(is_alive, workers))
