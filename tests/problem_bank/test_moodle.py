"""The gaps are read back by the grammar of Moodle's cloze question type."""

import re
from base64 import b64decode
from html import unescape
from xml.etree import ElementTree

import pytest

from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.loading import parse_problem
from problem_bank.moodle import moodle_xml
from problem_bank.text import Text
from tests.support.bank import WALL

# An unescaped ~, # or } ends an answer, unless it is part of an entity.
ANSWER = r"(=?)(.+?)(?<!\\)(?<!&)(?<!&amp;)(?=[~#}]|$)"
GAP = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE):(.*?)(?<![\\&])\}", re.DOTALL)


def exported(source):
    return ElementTree.fromstring(moodle_xml([parse_problem(source, "own/wall", Text.same("Own"), None)], "en"))


def gaps(question):
    return [
        (int(weight), kind, [(bool(right), unescape(text)) for right, text in re.findall(f"~?{ANSWER}", body)])
        for weight, kind, body in GAP.findall(question.findtext("questiontext/text"))
    ]


def test_a_solvable_variant_is_a_question_with_absolute_tolerances_and_whole_weights():
    category, first, second = exported(WALL.replace("formula: delta / lam", "formula: delta / lam, weight: 0.5"))
    assert category.findtext("category/text") == "$course$/top/Thermograder/A wall (own//wall)"
    assert gaps(first) == [(1, "NUMERICAL", [(True, "0.5:0.005")]), (2, "NUMERICAL", [(True, "80:0.8")])]
    assert second.findtext("name/text") == "A wall (own/wall), variant 2"


def test_an_authors_text_stays_text():
    hostile = r"<b>{1:NUMERICAL:=5}</b> ]]> \u0001"
    choice = (
        "  - {key: kind, name: Kind, formula: \"'a'\", "
        "options: {a: 'x} ~ <i>#1 &', b: '=100% \\', c: '{2:MC:=y~z}'}}\nrequires:"
    )
    source = WALL.replace("en: A wall has", f'en: "{hostile}" #').replace("requires:", choice)
    question = exported(source)[1]
    assert "<b>" not in question.findtext("questiontext/text")
    *numbers, (_, kind, choices) = gaps(question)
    assert (len(numbers), kind) == (2, "MULTICHOICE")
    shown = [(right, unescape(html)) for right, html in choices]
    assert shown == [(True, "x} ~ <i>#1 &"), (False, "=100% \\"), (False, "{2:MC:=y~z}")]
    assert "<i>" not in choices[0][1]


def test_a_student_who_follows_the_misprint_is_right_too_and_the_schematic_is_embedded():
    question = ElementTree.fromstring(moodle_xml([shipped_problem("foundations/condenser")], "uk"))[1 + 4]
    accepted = [float(text.partition(":")[0]) for _, text in gaps(question)[-1][2]]
    assert accepted[-1] / accepted[0] == pytest.approx((0.747 / 0.474) ** 0.75)
    picture = question.find("questiontext/file")
    assert f"@@PLUGINFILE@@/{picture.get('name')}" in question.findtext("questiontext/text")
    assert ElementTree.fromstring(b64decode(picture.text)).tag.endswith("svg")
