"""Problems as Moodle XML: a category a problem, and a cloze question a variant."""

import re
from base64 import b64encode
from collections.abc import Iterable, Iterator
from decimal import Decimal
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from problem_bank.definitions.chain import Solution, solve
from problem_bank.definitions.markup import plain
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.quantities import Step
from problem_bank.definitions.variants import issuable_names
from problem_bank.presentation.html import marked_html
from problem_bank.presentation.pictures.schematics import schematic
from problem_bank.presentation.pictures.svg import svg
from problem_bank.presentation.wording import Wording, wording
from problem_bank.properties.source import Reading
from problem_bank.text import Text

PICTURE = "schematic.svg"
WEIGHT_SCALES = (1, 2, 4, 10, 100)
NAME = Text("{title} ({id}), варіант {variant}", "{title} ({id}), variant {variant}")

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BRACES = {ord(char): f"&#{ord(char)};" for char in "{}"}
_GAP_SYNTAX = {ord(char): f"&#{ord(char)};" for char in "{}~#=%\\"}


def moodle_xml(problems: Iterable[Problem], language: str) -> bytes:
    """Unsolvable variants are left out, and so is `book`, whose solution is in print."""
    quiz = Element("quiz")
    for problem in problems:
        quiz.append(_category(problem, language))
        solutions = (solve(problem, name) for name in issuable_names(problem))
        quiz.extend([_question(solution, language) for solution in solutions if solution.solvable])
    indent(quiz)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + _NOT_XML.sub("", tostring(quiz, "unicode")).encode() + b"\n"


def _category(problem: Problem, language: str) -> Element:
    question = Element("question", type="category")
    name = f"{plain(problem.title.get(language))} ({problem.id})".replace("/", "//")  # a lone slash parts categories
    _add_text(question, "category", f"$course$/top/Thermograder/{name.lstrip('/')}")
    return question


def _question(solution: Solution, language: str) -> Element:
    problem, variant = solution.problem, solution.variant
    words = wording(problem, variant.given, language)
    picture = schematic(problem, variant.given, language)
    figure = f'<p><img src="@@PLUGINFILE@@/{PICTURE}" alt=""><br>{_html(picture.caption)}</p>' if picture else ""
    data = [(f"{datum.name} {datum.symbol}", _html(datum.value), datum.unit) for datum in words.data]
    parts = [*map(_paragraph, words.statement), figure, _table(data), *map(_paragraph, words.method)]
    parts += [_table(_gap_rows(solution, words, language)), f"<p><small>{_html(words.credit)}</small></p>"]
    question = Element("question", type="cloze")
    name = NAME.format(title=plain(words.title), id=problem.id, variant=variant.name)
    _add_text(question, "name", name.get(language))
    text = _add_text(question, "questiontext", "\n".join(filter(None, parts)), format="html")
    if picture:
        file = SubElement(text, "file", name=PICTURE, path="/", encoding="base64")
        file.text = b64encode(_NOT_XML.sub("", svg(picture)).encode()).decode()
    return question


def _gap_rows(solution: Solution, words: Wording, language: str) -> Iterator[tuple[str, str, str]]:
    """Moodle takes only whole weights and cannot follow a student's numbers, so optional steps have no gap."""
    asked = [(question, solution.problem.steps_by_key[question.key]) for question in words.asked if question.required]
    whole = (scale for scale in WEIGHT_SCALES if all(round(step.weight * scale, 9).is_integer() for _, step in asked))
    scale = next(whole, WEIGHT_SCALES[-1])
    readings = [solution, *(solve(solution.problem, solution.variant, way) for way in (Reading.EXACT, Reading.PRINTED))]
    for question, step in asked:
        values = [reading.trace.own[step.key] for reading in readings if reading.solvable]
        gap = _choices(step, values, language) if step.options else _numbers(step, list(map(float, values)))
        yield f"{question.name} {question.symbol}", f"{{{max(1, round(step.weight * scale))}:{gap}}}", question.unit


def _numbers(step: Step, values: list[float]) -> str:
    """Another reading is a right answer of its own where, once rounded, it could fall outside the first."""
    accepted: list[float] = []
    for value in values:
        if all(abs(value - other) > step.allowance(other) / 2 for other in accepted):
            accepted.append(value)
    answers = (
        f"={_figure(value / step.factor, 9)}:{_figure(step.allowance(value) / step.factor, 6)}" for value in accepted
    )
    return "NUMERICAL:" + "~".join(answers)


def _choices(step: Step, values: list[float | str], language: str) -> str:
    # Moodle decodes a choice once and then shows it as HTML, so it is escaped twice.
    labels = {
        key: escape(escape(plain(option.label.get(language)), quote=False), quote=False).translate(_GAP_SYNTAX)
        for key, option in step.options.items()
    }
    return "MULTICHOICE:" + "~".join(f"={label}" if key in values else label for key, label in labels.items())


def _figure(value: float, digits: int) -> str:
    return f"{Decimal(f'{value:.{digits}g}'):f}"


def _html(marked: str) -> str:
    return marked_html(marked).translate(_BRACES)


def _paragraph(marked: str) -> str:
    return f"<p>{_html(marked)}</p>"


def _table(rows: Iterable[tuple[str, str, str]]) -> str:
    lines = [f"<tr><td>{_html(name)}</td><td>{value}</td><td>{_html(unit)}</td></tr>" for name, value, unit in rows]
    return "\n".join(['<table class="table table-sm w-auto">', *lines, "</table>"]) if lines else ""


def _add_text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element
