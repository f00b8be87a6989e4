import math
from xml.etree import ElementTree

import pytest

from assignments.sheets.content import Cover, Sheet, SheetTask, Student
from assignments.sheets.corrections import corrections
from assignments.sheets.sheet import sheet_pdf
from assignments.sheets.solution import solution_pdf
from problem_bank.definitions.chain import solve, solve_from
from problem_bank.definitions.library import shipped_problem, shipped_problem_ids
from problem_bank.definitions.variants import issuable_names
from problem_bank.marking.rule import mark
from problem_bank.presentation.formulas.breaking import pieces
from problem_bank.presentation.worked import worked_solution
from problem_bank.presentation.worked_html import worked_html
from tests.support.formulas import calculated, spelt
from tests.support.pdfs import text_of

STUDENT = Student("Косач Лариса", "34")


@pytest.mark.parametrize("problem_id", shipped_problem_ids())
def test_every_problem_gets_a_sheet_and_a_solution_whose_arithmetic_comes_out(problem_id):
    problem = shipped_problem(problem_id)
    solution = solve_from(problem, issuable_names(problem)[0])
    task = SheetTask(problem, solution.variant.name, solution.variant.given, corrections=corrections(solution))
    assert sheet_pdf(Sheet(Cover("Робота"), STUDENT, (task,))).startswith(b"%PDF")

    worked = worked_solution(solution, "en")
    assert solution_pdf(Cover("Homework", language="en"), STUDENT, [worked]).startswith(b"%PDF")
    page = ElementTree.fromstring(worked_html(worked))
    assert len(page.findall("div[@class='worked-step']")) == len(solution.steps)
    assert len(worked.diagrams) == len(problem.diagrams)
    for step in worked.steps:
        for piece in pieces(step.working.line, math.inf)[1:-1]:
            stage = spelt(piece).removeprefix("=")
            try:
                value = calculated(stage)
            except (NameError, SyntaxError, TypeError):
                continue  # symbols, or a number with a unit
            assert value == pytest.approx(solution.trace.own[step.key], rel=0.005, abs=1e-9), (step.key, stage)


@pytest.fixture(scope="module")
def marked():
    solution = solve(shipped_problem("foundations/winter-clothing"), "34")
    answers = solution.answers
    typed = {"R": f"{answers['R']:.3f}", "q": "777", "t_12": "<i>x_1</i>", "t_surface": "-99"}
    return worked_solution(solution, "uk", mark(solution.problem, solution.variant, typed))


def test_the_page_sets_the_student_s_answers_beside_the_steps(marked):
    page = ElementTree.fromstring(worked_html(marked))
    (first_wrong,) = page.findall("div[@class='worked-step first-wrong']")
    assert "777\u00a0Вт/м²" in "".join(first_wrong.itertext())
    badges = [span.get("class").split()[-1] for span in page.iter("span") if "badge" in span.get("class", "")]
    assert badges == ["correct", "wrong", "unreadable", "missing", "wrong"]
    assert "<i>x_1</i>" in "".join(page.itertext())
    assert page.find(".//mfrac") is not None
    assert not any("style" in element.attrib for element in page.iter())


def test_the_pdf_does_too(marked):
    printed = text_of(solution_pdf(Cover("Робота"), STUDENT, [marked]))
    assert "777 Вт/м² Перша помилка" in printed
    assert "<i>x_1</i> Не розпізнано" in printed
    assert "Розподіл температури" in printed
