"""What students of different habits would type."""

from collections.abc import Callable, Sequence
from random import Random

from problem_bank.definitions.chain import follow, solve, source_for
from problem_bank.definitions.formula import Values
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.quantities import Ask, Step
from problem_bank.definitions.variants import Variant
from problem_bank.properties.source import Reading
from problem_bank.text import format_number

Habit = Callable[[Problem, Variant, Random], dict[str, str]]
SLIPS = (0.75, 1.25, 10.0)


def honest(problem: Problem, variant: Variant, chance: Random) -> dict[str, str]:
    solution = solve(problem, variant)
    return _typed(solution.steps, solution.trace.values)


def trusting(problem: Problem, variant: Variant, chance: Random) -> dict[str, str]:
    """Follows the book as printed, misprints and all."""
    solution = solve(problem, variant, Reading.PRINTED)
    return _typed(solution.steps, solution.trace.values)


def slipping(problem: Problem, variant: Variant, chance: Random) -> dict[str, str]:
    """Gets one step wrong, and works on from it correctly."""
    solution = solve(problem, variant)
    right = solution.trace.values
    keys = [step.key for step in solution.steps if step.ask is Ask.REQUIRED and not step.discrete and right[step.key]]
    key = chance.choice(keys[: len(keys) // 2 + 1])
    wrong = {key: float(right[key]) * chance.choice(SLIPS)}
    return _typed(solution.steps, follow(problem, variant, solution.steps, source_for(problem), wrong).values)


def unfinished(problem: Problem, variant: Variant, chance: Random) -> dict[str, str]:
    typed = list(honest(problem, variant, chance).items())
    return dict(typed[: len(typed) // 2 + 1])


def _typed(steps: Sequence[Step], in_si: Values) -> dict[str, str]:
    typed = {}
    for step in steps:
        if step.ask is not Ask.NO and step.key in in_si:
            value = step.from_si(in_si[step.key])
            typed[step.key] = value if isinstance(value, str) else format_number(value, "uk", step.digits + 1)
    return typed
