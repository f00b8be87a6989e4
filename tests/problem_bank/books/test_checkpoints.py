"""The bank against answers that were worked out apart from it."""

from pathlib import Path

import pytest
import yaml

from problem_bank.definitions.chain import solve
from problem_bank.definitions.library import shipped_problem

CHECKPOINTS = [
    pytest.param(problem_id, str(name), answers, id=f"{problem_id}-{name}")
    for path in sorted(Path(__file__).parent.glob("checkpoints/*.yaml"))
    for problem_id, variants in yaml.safe_load(path.read_text("utf-8")).items()
    for name, answers in variants.items()
]


@pytest.mark.parametrize(("problem_id", "name", "answers"), CHECKPOINTS)
def test_agrees_within_one_per_cent(problem_id, name, answers):
    problem = shipped_problem(problem_id)
    solved = solve(problem, name).answers
    for key, written in answers.items():
        expected, _, unit = str(written).partition(" ")
        assert problem.quantities[key].unit == unit, key
        assert solved[key] == (
            expected if problem.quantities[key].options else pytest.approx(float(expected), rel=0.01)
        ), key
