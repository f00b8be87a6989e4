"""Worker processes that are restarted when they die, and never outlive their parent."""

import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

logger = logging.getLogger(__name__)

CHECK_SECONDS = 1
IMPORT_ROOT = Path(__file__).resolve().parents[2]


@contextmanager
def supervised_workers(lanes: Sequence[str], concurrency: int, grace_seconds: float) -> Iterator[None]:
    """A job that outlasts the grace is cut off, and is done again once its lease runs out."""
    workers = {lane: _start(lane, concurrency) for lane in lanes}
    stopping = threading.Event()

    def restart_the_dead() -> None:
        while not stopping.wait(CHECK_SECONDS):
            for lane, worker in workers.items():
                if worker.poll() is not None:
                    logger.warning("The %s worker ended with status %d and is restarted", lane, worker.returncode)
                    _reap(worker, 0)
                    workers[lane] = _start(lane, concurrency)

    supervisor = threading.Thread(target=restart_the_dead, daemon=True)
    supervisor.start()
    try:
        yield
    finally:
        stopping.set()
        supervisor.join()
        for worker in workers.values():
            worker.terminate()
        deadline = time.monotonic() + grace_seconds
        for worker in workers.values():
            _reap(worker, deadline - time.monotonic())


def die_with_parent() -> None:
    """The parent holds the other end of standard input, which closes however it ends, even by `kill -9`."""

    def watch(pipe: int) -> None:
        os.read(pipe, 1)
        if sys.platform != "win32" and os.getpgrp() == os.getpid():
            os.killpg(os.getpid(), signal.SIGKILL)  # Takes this worker's pool along.
        os._exit(1)

    threading.Thread(target=watch, args=[os.dup(sys.stdin.fileno())], daemon=True).start()


def stop_on_signals() -> None:
    """Make `kill` as orderly as Ctrl-C, and Ctrl-C work even where the launching shell ignores it."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)


def _start(lane: str, concurrency: int) -> "subprocess.Popen[bytes]":
    command = [sys.executable, "-m", "grader", "worker", f"--lane={lane}", f"--concurrency={concurrency}", "--child"]
    # A checkout that is not installed is importable only through the path of manage.py.
    search_path = os.pathsep.join(filter(None, [str(IMPORT_ROOT), os.environ.get("PYTHONPATH")]))
    environment = {**os.environ, "PYTHONPATH": search_path, "PYTHONSAFEPATH": "1"}
    # In a session of its own, so that Ctrl-C reaches only the parent, which then stops the workers in order.
    return subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, env=environment, start_new_session=True
    )


def _reap(worker: "subprocess.Popen[bytes]", patience: float) -> None:
    with suppress(subprocess.TimeoutExpired):
        worker.wait(patience)
    worker.communicate()  # Closes its standard input, which ends it at once.
