"""The problem book prints the answers to every variant of its five tables."""

import pytest

from problem_bank.definitions.chain import solve
from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import issuable_names
from problem_bank.properties.figures import figure, last_place

PRINTED_COLUMNS = {
    "problembook/inclined-gauge": ["p"],
    "problembook/three-paths": ["q_132", "q_142", "q_12", "c_12"],
    "problembook/air-cylinder": ["dm", "p_gauge"],
    "problembook/fuel-charge": ["T3", "p3"],
    "problembook/mixture-flow": ["G"],
}


@pytest.mark.parametrize(("problem_id", "keys"), PRINTED_COLUMNS.items())
def test_every_printed_answer_is_reproduced_to_its_last_digit(problem_id, keys):
    problem = shipped_problem(problem_id)
    rows = {example.variant: example.printed for example in problem.examples if example.variant}
    assert list(rows) == issuable_names(problem) == [str(number) for number in range(1, 26)]
    for name, row in rows.items():
        answers = solve(problem, name).answers
        for key in keys:
            printed = row[key].printed
            digits_off = round(answers[key] / last_place(printed)) - round(figure(printed) / last_place(printed))
            assert abs(digits_off) <= 1, (name, key, printed, answers[key])


@pytest.mark.parametrize(("problem_id", "row"), list(zip(PRINTED_COLUMNS, ["12", "7", "2", "10", "12"], strict=True)))
def test_the_statement_has_the_data_of_the_row_that_the_book_works_out(problem_id, row):
    problem = shipped_problem(problem_id)
    assert solve(problem, "book").answers == solve(problem, row).answers
