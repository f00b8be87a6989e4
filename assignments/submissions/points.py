"""From scores to points. Nothing here reads the database."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from assignments.issuing.models import Assignment, Item
from assignments.issuing.terms import Terms
from assignments.submissions.models import Attempt

HUNDREDTH = Decimal("0.01")
SCORE_DECIMALS = 12  # drops a float's noise, which would otherwise decide which way a half is rounded


class Earned(NamedTuple):
    attempt: Attempt | None  # the one that counts
    late_penalty_percent: int
    points: Decimal


def attempt_points(item: Item, terms: Terms, attempt: Attempt) -> Decimal:
    """After any late penalty, in hundredths, with halves rounded up."""
    kept = Decimal(100 - terms.penalty_percent(attempt.received_at)) / 100
    exact = item.points * Decimal(attempt.score or 0) * kept
    return round(exact, SCORE_DECIMALS).quantize(HUNDREDTH, ROUND_HALF_UP)


def earned(item: Item, terms: Terms, graded: Iterable[Attempt], drawing_points: Decimal | None = None) -> Earned:
    """The best attempt is the best after its penalty, and the earliest of equals. A drawing bears no penalty."""
    if item.assignment.counted == Assignment.Counted.LAST:
        counted = max(graded, key=lambda attempt: attempt.number, default=None)
    else:
        counted = max(graded, key=lambda attempt: (attempt_points(item, terms, attempt), -attempt.number), default=None)
    for_drawing = min(drawing_points or Decimal(0), item.drawing_points)
    if counted is None:
        return Earned(None, 0, for_drawing)
    points = attempt_points(item, terms, counted) + for_drawing
    return Earned(counted, terms.penalty_percent(counted.received_at), points)
