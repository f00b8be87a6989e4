"""A bound on how many of the web server's threads slow work may hold, so that the rest keep answering."""

import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from problem_bank.errors import UserError
from problem_bank.text import Text


class BusyError(UserError):
    pass


class Turns:
    """One too many is refused at once: waiting would hold a thread as well."""

    def __init__(self, at_once: int, refusal: Text) -> None:
        self.at_once, self._refusal = at_once, refusal
        self._lock = threading.Lock()
        self._holders: dict[int, Hashable] = {}  # by thread

    @contextmanager
    def taken(self, by: Hashable = None) -> Iterator[None]:
        """Each `by` has turns of its own. A thread that holds a turn needs no second one."""
        thread = threading.get_ident()
        if thread in self._holders:
            yield
            return
        with self._lock:
            if list(self._holders.values()).count(by) >= self.at_once:
                raise BusyError(self._refusal)
            self._holders[thread] = by
        try:
            yield
        finally:
            with self._lock:
                del self._holders[thread]
