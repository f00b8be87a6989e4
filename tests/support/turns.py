"""Other requests, in the middle of their slow work."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Barrier


@contextmanager
def all_taken(turns, by=None):
    together = Barrier(turns.at_once + 1, timeout=60)

    def hold():
        with turns.taken(by):
            together.wait()
            together.wait()

    with ThreadPoolExecutor(turns.at_once) as pool:
        for _ in range(turns.at_once):
            pool.submit(hold)
        together.wait()
        try:
            yield
        finally:
            together.wait()
