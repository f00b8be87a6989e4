"""Solving every variant of a problem, and auditing it, within a bounded time."""

import json
import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from problem_bank.audit import Finding, audit_book, audit_problem
from problem_bank.authoring.files import Files, read_book
from problem_bank.authoring.isolation import isolated
from problem_bank.authoring.rehearsal import rehearse
from problem_bank.definitions.chain import solve
from problem_bank.definitions.formula import Value
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.soundness import failed_checks
from problem_bank.definitions.variants import BOOK, variant_names
from problem_bank.errors import UserError
from problem_bank.text import Text

PROBLEM_SECONDS = 30
BOOK_SECONDS = 100
SECONDS_FOR_EACH_MORE = 3
VARIANTS_NAMED = 10

_NONE_SOLVABLE = Text("{id}: жоден варіант не має розв’язку. {why}", "{id}: no variant can be solved. {why}")
_CHECK_FAILS = Text(
    "{id}: перевірка «{check}» не виконується у варіантах {names}.",
    "{id}: the check “{check}” fails in the variants {names}.",
)
_TOO_SLOW = Text("{id}: задача обчислюється довше за {seconds} с.", "{id}: the problem takes over {seconds} s.")


@dataclass(slots=True)
class Trial:
    problem_id: str
    answers: dict[str, dict[str, Value]] = field(default_factory=dict)  # of each solvable variant
    unsolvable: dict[str, Text] = field(default_factory=dict)
    failed_checks: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))  # the variants of each
    findings: list[Finding] = field(default_factory=list)

    @property
    def obstacle(self) -> Text | None:
        """Why the problem may not be published."""
        if not self.answers.keys() - {BOOK}:
            return _NONE_SOLVABLE.format(id=self.problem_id, why=[*self.unsolvable.values()][-1])
        for check, names in self.failed_checks.items():
            listed = ", ".join(names[:VARIANTS_NAMED]) + ("…" if len(names) > VARIANTS_NAMED else "")
            return _CHECK_FAILS.format(id=self.problem_id, check=check, names=listed)
        return None


def try_problems(problems: Sequence[Problem]) -> list[Trial]:
    """A single problem is audited too. Several are a book, whose audit has a page of its own."""
    return _bounded(tuple(problem.model_dump_json() for problem in problems)) if problems else []


def audit_files(slug: str, files: Files) -> list[Finding]:
    return isolated(BOOK_SECONDS, _audit_files, slug, files)


def audit_own(problem: Problem) -> list[Finding]:
    """A problem that came in with a whole book has not been audited, so nobody knows how long that takes."""
    return isolated(PROBLEM_SECONDS, _audit_document, problem.model_dump_json())


def solve_all(problem: Problem) -> Trial:
    trial = Trial(problem.id)
    for name in variant_names(problem):
        solution = solve(problem, name)
        if solution.reason:
            trial.unsolvable[name] = solution.reason
            continue
        trial.answers[name] = solution.answers
        for check in failed_checks(solution):
            trial.failed_checks[check].append(name)
    return trial


@lru_cache(maxsize=8)  # publishing follows the preview
def _bounded(documents: tuple[str, ...]) -> list[Trial]:
    seconds = min(PROBLEM_SECONDS + SECONDS_FOR_EACH_MORE * (len(documents) - 1), BOOK_SECONDS)
    return isolated(seconds, _try_documents, documents)


def _audit_files(slug: str, files: Files) -> list[Finding]:
    return audit_book(read_book(slug, files))


def _audit_document(document: str) -> list[Finding]:
    return audit_problem(Problem.model_validate(json.loads(document)))


def _try_documents(documents: Sequence[str]) -> list[Trial]:
    trials = []
    for document in documents:
        started, problem = time.process_time(), Problem.model_validate(json.loads(document))
        trials.append(solve_all(problem))
        if not trials[-1].obstacle:
            rehearse(problem, list(trials[-1].answers))
            trials[-1].findings = audit_problem(problem) if len(documents) == 1 else []
        if time.process_time() - started > PROBLEM_SECONDS:
            raise UserError(_TOO_SLOW.format(id=problem.id, seconds=PROBLEM_SECONDS))
    return trials
