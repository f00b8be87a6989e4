"""Room for the rounding that marking cannot see: in steps left blank, and in digits worked with but not written."""

import math

from problem_bank import units
from problem_bank.definitions.chain import follow
from problem_bank.definitions.formula import Value
from problem_bank.definitions.quantities import DIGITS_ASKED, Ask, Step
from problem_bank.errors import UnsolvableError
from problem_bank.marking.nearness import is_near, rounded, rounding_error
from problem_bank.marking.working import Route, Working

MOST_SLACK = 0.1
# A small difference of two chart readings is this uncertain, and a slip of a quarter still shows.
# Optional readings do not earn it: leaving them out costs nothing, and would then only pay.
MOST_CHART_SLACK = 0.2
MOST_CELSIUS_SLACK = 2.0
# Independent roundings seldom all fall one way. This multiple of their root sum of squares still covers any two.
SPREAD = 1.5
# A required step is a calculation of its own, whose sums and powers are rounded too.
LEAST_WORKING_ERROR = 0.003


def is_within_slack(working: Working, step: Step, value: Value, route: Route) -> bool:
    """Whether three-digit rounding, or careful chart reading, in the steps above could have led to this value."""
    above = working.steps_behind(step, route.formula)[:-1]
    if step.discrete or isinstance(value, str) or isinstance(route.value, str):
        return any(is_near(step, value, moved) for moved in _nudged_values(working, step, route, above).values())
    charts = {earlier.key: earlier.ask for earlier in above if earlier.chart and earlier.key not in working.written}
    share = MOST_CHART_SLACK if Ask.REQUIRED in charts.values() and not step.chart else MOST_SLACK
    most = max(share * abs(route.value), MOST_CELSIUS_SLACK if step.unit == units.CELSIUS else 0.0)
    if abs(value - route.value) > most:
        return False
    nudged = _nudged_values(working, step, route, above)
    shifts = {key: abs(moved - route.value) for (key, _), moved in nudged.items() if isinstance(moved, float)}
    # A chart's tolerance is an outer bound already, and needs no spread.
    spread = math.hypot(*(shift if key in charts else SPREAD * shift for key, shift in shifts.items()))
    slack = min(sum(shifts.values()), spread)
    return is_near(step, value, route.value, slack + _unwritten_digits(working, step, value))


def _nudged_values(working: Working, step: Step, route: Route, above: list[Step]) -> dict[tuple[str, float], Value]:
    """The route's value with each step above it moved in turn, by as much as is unknown about that step."""
    trace = working.own(route.way)
    found = {}
    for earlier in above:
        value = trace.values.get(earlier.key)
        if not isinstance(value, float) or not (unknown := _uncertainty(working, earlier, value)):
            continue
        for nudge in (unknown, -unknown) if step.discrete else (unknown,):
            written = working.written | {earlier.key: value + nudge}
            moved = follow(working.problem, working.solution.variant, above, working.source(route.way), written)
            try:
                found[earlier.key, nudge] = route.formula(moved.values, moved.source)
            except UnsolvableError:
                continue
    return found


def _uncertainty(working: Working, step: Step, value: float) -> float:
    if step.discrete:
        return 0.0
    if step.key in working.written:
        return _unwritten_digits(working, step, value)
    if step.chart:
        return step.allowance(value)
    shown = value / step.factor
    if math.isclose(rounded(shown, DIGITS_ASKED), shown, rel_tol=1e-9):
        return 0.0
    in_working = LEAST_WORKING_ERROR * abs(value) if step.ask is Ask.REQUIRED else 0.0
    return max(rounding_error(shown, DIGITS_ASKED) * step.factor, in_working)


def _unwritten_digits(working: Working, step: Step, value: float) -> float:
    digits = max(working.answers[step.key].digits, DIGITS_ASKED)
    return rounding_error(value / step.factor, digits) * step.factor
