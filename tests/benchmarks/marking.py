"""Marking in a warm process: every shipped problem of ten steps, from the text as typed to the verdicts and hints."""

import random
import statistics
import time

from problem_bank.definitions.chain import solve
from problem_bank.definitions.library import shipped_problems
from problem_bank.definitions.variants import issuable_names
from problem_bank.marking.rule import mark
from tests.benchmarks.answers import guessed, typical
from tests.benchmarks.figures import Figure, under

STEPS = 10
VARIANTS = 20
SUBMISSIONS = 200


def milliseconds(solutions, kind, chance):
    """Mean processor time over submissions that are drawn afresh, after as many others have warmed the variants."""
    drawn = [(solution, kind(solution, chance)) for solution in chance.choices(solutions, k=2 * SUBMISSIONS)]
    for batch in (drawn[:SUBMISSIONS], drawn[SUBMISSIONS:]):
        start = time.process_time()
        for solution, typed in batch:
            mark(solution.problem, solution.variant, typed)
    return 1000 * (time.process_time() - start) / SUBMISSIONS


def measure():
    chance, mixed, worst = random.Random(STEPS), {}, {}
    for problem in shipped_problems():
        if len(problem.steps) == STEPS:
            solutions = [it for name in issuable_names(problem)[:VARIANTS] if (it := solve(problem, name)).solvable]
            mixed[problem.id] = milliseconds(solutions, typical, chance)
            worst[problem.id] = milliseconds(solutions, guessed, chance)
    yield under(f"Marking ten steps, a class's mix, {len(mixed)} problems", statistics.mean(mixed.values()), 2, "ms", 2)
    yield Figure("Marking ten steps, the mix in the slowest problem", f"{max(mixed.values()):.2f} ms")
    every_step = f"{statistics.mean(worst.values()):.2f} ms; at worst {max(worst.values()):.2f} ms"
    yield Figure("Marking ten steps, all of them wrong", every_step)
