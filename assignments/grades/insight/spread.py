"""The spread of an assignment's scores, read from the grades as they stand."""

from collections import Counter
from collections.abc import Collection
from decimal import Decimal
from statistics import mean, median
from typing import NamedTuple

BANDS = 10


class Band(NamedTuple):
    low: int  # per cent, included
    high: int  # included; a score counts by its whole per cents
    students: int


class Spread(NamedTuple):
    bands: list[Band]
    mean: Decimal  # shares of the possible points
    median: Decimal

    @property
    def tallest(self) -> int:
        return max(band.students for band in self.bands)


def spread_of(points: Collection[Decimal], possible: Decimal) -> Spread | None:
    if not points or not possible:
        return None
    counts = Counter(min(int(each * BANDS / possible), BANDS - 1) for each in points)
    width = 100 // BANDS
    bands = [Band(n * width, 100 if n == BANDS - 1 else (n + 1) * width - 1, counts[n]) for n in range(BANDS)]
    return Spread(bands, mean(points) / possible, median(points) / possible)
