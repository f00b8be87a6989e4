"""Caps that a child process puts on itself before it reads what a user sent."""

import sys
from contextlib import suppress


def cap_this_process(seconds: int, memory_bytes: int) -> None:
    """Processor time and address space. Windows has no such caps."""
    if sys.platform == "win32":
        return
    import resource

    for kind, cap in {resource.RLIMIT_CORE: 0, resource.RLIMIT_CPU: seconds, resource.RLIMIT_AS: memory_bytes}.items():
        with suppress(ValueError, OSError):  # a tighter cap is already set
            resource.setrlimit(kind, (cap, cap))
