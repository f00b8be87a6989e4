"""Every variant of every shipped problem, under every reading."""

import json
import math
import re
from functools import cache
from hashlib import sha256
from pathlib import Path

import pytest
import yaml

from problem_bank.definitions.chain import solve
from problem_bank.definitions.formula import formula
from problem_bank.definitions.library import shipped_problem, shipped_problem_ids
from problem_bank.definitions.problem import Problem, Scheme
from problem_bank.definitions.soundness import failed_checks, out_of_range, solver_calls
from problem_bank.definitions.variants import BOOK, issuable_names, variant, variant_names
from problem_bank.properties.source import Reading

HERE = Path(__file__).parent
every_problem = pytest.mark.parametrize("problem_id", shipped_problem_ids())


@cache
def known_flaws():
    """What is wrong with the books' own variant tables, by problem: `unsolvable` and `out_of_range` variants."""
    return {key: flaws for path in HERE.glob("flaws/*.yaml") for key, flaws in yaml.safe_load(path.read_text()).items()}


def known(problem_id, flaw):
    return known_flaws().get(problem_id, {}).get(flaw, "").split()


@every_problem
def test_every_variant_is_finite_balanced_and_within_its_correlations(problem_id):
    problem = shipped_problem(problem_id)
    assert problem.checks, "a problem states at least one balance or limit"
    unsolvable, beyond_range = [], []
    for name in variant_names(problem):
        book = solve(problem, name)
        if not book.solvable:
            unsolvable.append(name)
            continue
        if out_of_range(book):
            beyond_range.append(name)
        exact, printed = solve(problem, name, Reading.EXACT), solve(problem, name, Reading.PRINTED)
        for solution in (book, exact):
            assert solution.solvable, (name, solution.reason)
            assert failed_checks(solution) == [], (name, solution.trace.source.reading)
        # A misprint may well make a variant impossible; nothing else in the printed reading may differ.
        assert printed.errata or printed.answers == book.answers, name
        for solution in (book, exact, printed):
            assert all(isinstance(value, str) or math.isfinite(value) for value in solution.answers.values())
    assert unsolvable == known(problem_id, "unsolvable")
    assert beyond_range == known(problem_id, "out_of_range")


@every_problem
def test_a_solver_computes_the_equation_that_it_shows(problem_id):
    problem = shipped_problem(problem_id)
    solutions = [solve(problem, name) for name in issuable_names(problem)[::9]]
    assert any(solution.solvable for solution in solutions)
    for solution in solutions:
        for call in (call for step in solution.steps for call in solver_calls(solution, step)):
            if call.solver.shows and not (call.solver.name == "log_mean" and math.isclose(*call.passed)):
                shown = formula(call.solver.shows)(call.arguments, solution.trace.source)
                assert shown == pytest.approx(call.result, rel=1e-9, abs=1e-9), call


@every_problem
def test_the_stored_document_is_the_whole_problem(problem_id):
    problem = shipped_problem(problem_id)
    restored = Problem.model_validate(json.loads(json.dumps(problem.to_document())))
    name = issuable_names(problem)[-1]
    assert restored.to_document() == problem.to_document()
    assert solve(restored, name).answers == solve(problem, name).answers


@every_problem
def test_it_is_worded_in_both_languages(problem_id):
    problem = shipped_problem(problem_id)
    texts = [problem.title, *(part.text for part in problem.statement), *(step.name for step in problem.steps)]
    texts += [given.name for given in problem.given if not given.hidden]
    for text in texts:
        assert re.search("[а-яіїєґ]", text.uk, re.IGNORECASE), text
        assert not re.search("[ыэъё]", text.uk), text
        assert not re.search("[а-яіїєґ]", text.en, re.IGNORECASE), text


@every_problem
def test_variants_never_change(problem_id):
    """A student's data may not differ between machines or releases. A new problem adds its line to `frozen/`."""
    problem = shipped_problem(problem_id)
    data = [dict(variant(problem, name).given) for name in variant_names(problem)]
    if problem.variants.scheme is Scheme.GENERATED:
        assert variant_names(problem)[0] == BOOK
        assert len({json.dumps(given) for given in data}) >= 60, "too few distinct variants"
    rounded = [{key: f"{value:.8g}" if isinstance(value, float) else value for key, value in v.items()} for v in data]
    line = f"{problem_id} {sha256(json.dumps(rounded, sort_keys=True).encode()).hexdigest()[:16]}"
    assert line in (HERE / "frozen" / "variants.txt").read_text().splitlines(), line
