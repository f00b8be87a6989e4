"""Doing once what the site will do for every student, so that a problem too heavy for a class is never published."""

import time
from collections.abc import Callable, Sequence
from dataclasses import astuple
from functools import partial

from problem_bank.definitions.chain import solve
from problem_bank.definitions.problem import Problem
from problem_bank.errors import UserError
from problem_bank.marking.rule import mark
from problem_bank.presentation.wording import wording
from problem_bank.properties.source import Reading
from problem_bank.text import LANGUAGES, Text

STUDENT_SECONDS = 2
MAX_SHEET_CHARACTERS = 50_000
SLIPS = (1.37, 0.59)  # factors that no diagnosis explains, so that marking tries them all

_TOO_WORDY = Text(
    "{id}: текст варіанта {name} задовгий для аркуша. Дозволено щонайбільше {limit} знаків.",
    "{id}: the text of variant {name} is too long for a sheet. At most {limit} characters are allowed.",
)
_TOO_HEAVY = Text(
    "{id}: перевірка варіанта {name} триває довше за {seconds} с. Спростіть формули або поділіть задачу.",
    "{id}: marking variant {name} takes over {seconds} s. Simplify the formulas, or split the problem.",
)


def rehearse(problem: Problem, names: Sequence[str]) -> None:
    """Words and solves each of these solvable variants, then marks the slowest and draws its solution."""
    _prepare(problem, names[0])  # loads the libraries, which would make it seem the slowest
    slowest = max(names, key=lambda name: _seconds(partial(_prepare, problem, name)))
    # A second try is free of that loading too.
    if all(_seconds(partial(_mark_and_show, problem, slowest, slip)) > STUDENT_SECONDS for slip in SLIPS):
        raise UserError(_TOO_HEAVY.format(id=problem.id, name=slowest, seconds=STUDENT_SECONDS))


def _prepare(problem: Problem, name: str) -> None:
    solutions = {reading: solve(problem, name, reading) for reading in Reading}
    given = solutions[Reading.BOOK].variant.given
    if any(_characters(astuple(wording(problem, given, language))) > MAX_SHEET_CHARACTERS for language in LANGUAGES):
        raise UserError(_TOO_WORDY.format(id=problem.id, name=name, limit=MAX_SHEET_CHARACTERS))


def _mark_and_show(problem: Problem, name: str, slip: float) -> None:
    from problem_bank.presentation.worked import worked_solution  # slow to import
    from problem_bank.presentation.worked_html import worked_html

    solution = solve(problem, name)
    typed = {key: value if isinstance(value, str) else f"{value * slip:.6g}" for key, value in solution.answers.items()}
    worked_html(worked_solution(solution, LANGUAGES[0], mark(problem, solution.variant, typed)))


def _characters(part: object) -> int:
    if isinstance(part, tuple):
        return sum(map(_characters, part))
    return len(part) if isinstance(part, str) else 0


def _seconds(work: Callable[[], None]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started
