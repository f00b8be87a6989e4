import pytest

from problem_bank.authoring.reference import reference
from problem_bank.authoring.spreadsheets import with_variant_table
from problem_bank.authoring.starter import starter
from problem_bank.definitions.chain import solve
from problem_bank.definitions.loading import parse_problem
from problem_bank.solvers.registry import solvers
from problem_bank.text import Text


def parsed(text):
    return parse_problem(text, "own/wall", Text.same("Own"), None)


def column(key, values):
    return "\n".join([key, *map(str, values)])


def test_the_starter_is_one_sound_problem_with_comments_in_either_language():
    assert parsed(starter("uk")) == parsed(starter("en"))
    assert solve(parsed(starter("uk")), "1").answers["q"] == pytest.approx(38 * 0.7 / 0.38)
    assert "коментар" in starter("uk")
    assert "коментар" not in starter("en")


def test_a_pasted_table_replaces_the_variants_and_nothing_else():
    before = starter("en")
    text = with_variant_table(before, "Variants\n\n№\tdelta\tt_2\n1\t350,5\t-2\n2\t700\t-12\n", "row")
    assert solve(parsed(text), "1").variant.given["delta"] == 350.5
    assert text.startswith(before.partition("\nvariants:")[0])
    assert text.endswith(before[before.index("\n\n# A datum with no value") :])


def test_two_unnumbered_halves_make_a_two_digit_table():
    text = with_variant_table(starter("en"), column("delta", range(100, 1100, 100)), "second-last")
    text = with_variant_table(text, column("t_2", range(-1, -11, -1)), "last")
    given = solve(parsed(text.replace('variant: "1"', 'variant: "01"')), "30").variant.given
    assert (given["delta"], given["t_2"]) == (300, -10)


def test_the_reference_lists_every_function_in_both_languages():
    listed = {each.signature.partition("(")[0]: each for _, group in reference().functions for each in group}
    assert listed.keys() == solvers().keys()
    assert listed["kelvin"].summary.uk == "T [К] за t [°C]."
    assert listed["kelvin"].summary.en.startswith("T [K] from t")
