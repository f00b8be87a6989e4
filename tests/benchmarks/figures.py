"""What a measurement reports, and the table of them all."""

import statistics
import time
from typing import NamedTuple

MEGABYTE = 1 << 20


class Figure(NamedTuple):
    what: str
    value: str
    target: str = ""
    held: bool | None = None  # none where there is no target, or the measurement was skipped


def under(what, value, limit, unit, digits=0):
    return Figure(what, f"{value:,.{digits}f} {unit}", f"under {limit:,} {unit}", value < limit)


def timed(action, *arguments):
    start = time.perf_counter()
    action(*arguments)
    return time.perf_counter() - start


def median_seconds(action, *arguments, runs=5):
    return statistics.median(timed(action, *arguments) for _ in range(runs))


def table(figures):
    """In Markdown, as docs/performance.md has it."""
    results = {True: "held", False: "MISSED", None: ""}
    rows = [("Work", "Figure", "Target", "Result"), *((*it[:3], results[it.held]) for it in figures)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows)
