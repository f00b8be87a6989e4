"""What a class hands in: the kinds of solution, and how common each is."""

from problem_bank.definitions.quantities import Ask
from problem_bank.properties.source import Reading
from tests.support.classroom import work


def honest(solution, chance):
    return work(solution, chance.choice((Reading.BOOK, Reading.EXACT)), offset=chance.choice((273.0, 273.15)))


def slipped(solution, chance):
    """One step is off, by a factor that has a diagnosis or by one that has none, and the rest follows from it."""
    victim = chance.choice([step for step in solution.steps if step.ask is Ask.REQUIRED])
    factor = chance.choice((1000, -1, 2, chance.uniform(0.6, 0.9), chance.uniform(1.1, 1.5)))
    return work(solution, disturb=lambda step, value: value * factor if step is victim else value)


def guessed(solution, chance):
    """Every step is wrong in a way of its own, so every diagnosis is tried on every step."""
    return {
        key: value if isinstance(value, str) else f"{value * chance.uniform(1.1, 1.9):.3g}"
        for key, value in solution.answers.items()
    }


SHARES = {honest: 55, slipped: 40, guessed: 5}


def typical(solution, chance):
    return chance.choices(list(SHARES), list(SHARES.values()))[0](solution, chance)
