import pytest

from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import variant
from problem_bank.presentation.html import marked_html
from problem_bank.presentation.wording import wording
from tests.support.problems import problem_with

DATA = [
    {"key": "d_1", "unit": "mm", "value": 20.5},
    {"key": "B", "unit": "mmHg", "value": 745},
    {"key": "seed", "value": 0.731, "hidden": True},
    {"key": "U", "unit": "V", "value": 127, "measured": {"min": 0, "max": 250}},
    {"key": "P", "unit": "W", "formula": "U * 2", "measured": {"min": 0, "max": 500}},
]
STEPS = [
    {"key": "a", "formula": "d_1", "section": "First", "ask": "optional"},
    {"key": "b", "formula": "a", "unit": "kJ/kg", "chart": True, "tolerance": {"relative": 0.02, "absolute": 1.5}},
    {"key": "c", "formula": "b", "ask": "no"},
    {"key": "e", "formula": "b", "when": "d_1 > 1"},
]


def worded(statement, language="uk", **options):
    problem = problem_with(STEPS, DATA, statement=statement)
    return wording(problem, variant(problem, "book").given, language, **options)


@pytest.mark.parametrize(
    ("statement", "language", "expected"),
    [
        ("{d_1}", "uk", "d_{1}~=~20,5~мм"),
        ("{d_1}", "en", "d_{1}~=~20.5~mm"),
        ("{d_1:value} {d_1:number} {d_1:symbol}x", "uk", "20,5~мм 20,5 d_{1}x"),
        ("Тиск {B:value}.", "uk", "Тиск 745~мм~рт.~ст."),
        ("за 101 325 Па і 22,4 м³ газу, 3 труби", "uk", "за 101~325~Па і 22,4~м³ газу, 3 труби"),
    ],
)
def test_data_are_filled_in_and_never_split_from_their_units(statement, language, expected):
    assert worded(statement, language).statement == (expected.replace("~", "\u00a0"),)


def test_the_table_holds_what_no_text_gives_and_hidden_data_are_nowhere():
    words = worded("{d_1}, {B:symbol}, {seed}")
    assert [(datum.key, datum.value) for datum in words.data] == [("B", "745"), ("U", "127"), ("P", "254")]
    assert "731" not in repr(words)


def test_a_lab_leaves_out_its_readings():
    words = worded("{U}, {P}", readings_supplied=False)
    assert [(it.key, it.value, it.unit) for it in words.readings] == [("U", "", "В"), ("P", "", "Вт")]
    assert "127" not in repr(words)
    assert "254" not in repr(words)


def test_asked_steps_follow_the_problem_or_the_instructor():
    optional, chart = worded("x", "en").asked
    assert (optional.required, chart.required, chart.section) == (False, True, "First")
    assert chart.tolerance.replace("\u00a0", " ") == "±2 % or ±1.5 kJ/kg"
    assert [(it.key, it.required) for it in worded("x", asked={"a": 1, "c": 2}).asked] == [("a", True), ("c", True)]


def test_only_the_variant_s_own_paragraphs_are_kept():
    problem = shipped_problem("foundations/engine-cycle")
    given = variant(problem, "00").given
    for cycle, named, other in (("otto", "Otto", "Diesel"), ("diesel", "Diesel", "Otto")):
        statement = " ".join(wording(problem, {**given, "cycle": cycle}, "en").statement)
        assert named in statement
        assert other not in statement


def test_html_has_scripts_and_no_other_tags():
    assert marked_html("<b>t_1</b> & Re^{<0.8>}") == "&lt;b&gt;t<sub>1</sub>&lt;/b&gt; &amp; Re<sup>&lt;0.8&gt;</sup>"
