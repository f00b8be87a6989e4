"""How soon the command answers, and what the web process has loaded by its first response."""

import io
import tempfile
import time
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path

import psutil

from tests.benchmarks.figures import Figure, median_seconds, under
from tests.support.site import Site


def has_coolprop(process_id=None):
    return any("coolprop" in mapped.path.lower() for mapped in psutil.Process(process_id).memory_maps())


def first_response(site):
    start = time.perf_counter()
    server = site.serve()
    assert site.get("/")[0] == 200
    seconds, loaded = time.perf_counter() - start, has_coolprop(server.popen.pid)
    server.kill_all()
    return seconds, loaded


def measure():
    with tempfile.TemporaryDirectory(prefix="thermograder-bench-") as folder:
        site = Site(Path(folder))
        try:
            for command in ("--help", "problems"):
                yield under(f"`thermograder {command}`", median_seconds(site.run, command), 1, "s", 2)
            (fresh, loaded_fresh), (again, loaded_again) = first_response(site), first_response(site)
        finally:
            with redirect_stdout(io.StringIO()):
                site.close()
    import_module("CoolProp.CoolProp")
    assert has_coolprop(), "CoolProp cannot be seen even where it is loaded"
    loaded = loaded_fresh or loaded_again
    yield Figure("CoolProp in the web process at its first response", "yes" if loaded else "no", "no", not loaded)
    yield Figure("`serve` to its first response: new database, restart", f"{fresh:.1f} and {again:.1f} s")
