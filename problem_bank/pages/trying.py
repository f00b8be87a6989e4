"""One variant as a student meets it, and its worked solution. Nothing is kept."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language

from problem_bank.definitions.chain import Solution, solve, solve_from
from problem_bank.definitions.variants import UnknownVariantError, canonical_name, issuable_names, variant_names
from problem_bank.errors import UnsolvableError
from problem_bank.marking.measurements import measured_data
from problem_bank.marking.rule import mark
from problem_bank.marking.verdicts import Marking, Policy
from problem_bank.pages.common import said, visible_problem
from problem_bank.pages.problems import statement
from problem_bank.pages.tables import written_value
from problem_bank.presentation.wording import DATUM_DIGITS

FIELD_PREFIX = "answer-"


def attempt(request: HttpRequest, pk: int) -> HttpResponse:
    solution, context = _chosen_variant(request, pk, "try")
    if solution.solvable:
        context |= statement(solution.problem, solution.variant.given)
        typed = _typed(request, solution)
        marking = None
        if request.method == "POST":
            policy = Policy(own_measurements=bool(measured_data(solution.problem)))
            try:
                marking = mark(solution.problem, solution.variant, typed, policy)
            except UnsolvableError as error:
                context["error"] = said(error)
        context |= _form(solution, context, typed, marking)
    return render(request, "bank/try.html", context)


def worked(request: HttpRequest, pk: int) -> HttpResponse:
    _, context = _chosen_variant(request, pk, "solution")
    return render(request, "bank/solution.html", context)


def _chosen_variant(request: HttpRequest, pk: int, tab: str) -> tuple[Solution, dict[str, Any]]:
    row, problem = visible_problem(request, pk)
    try:
        if name := request.GET.get("variant"):
            solution = solve(problem, canonical_name(problem, name))
        else:
            solution = solve_from(problem, issuable_names(problem)[0])
    except (UnknownVariantError, UnsolvableError) as error:
        raise Http404 from error
    names = variant_names(problem)
    return solution, {"row": row, "problem": problem, "solution": solution, "names": names, "tab": tab}


def _typed(request: HttpRequest, solution: Solution) -> dict[str, str]:
    """A lab's form starts with the variant's own readings."""
    if request.method == "POST":
        return {name.removeprefix(FIELD_PREFIX): str(request.POST[name]) for name in request.POST if "-" in name}
    given = solution.variant.given
    return {
        datum.key: written_value(datum, given.get(datum.key), get_language(), DATUM_DIGITS)
        for datum in measured_data(solution.problem)
    }


def _form(solution: Solution, shown: dict[str, Any], typed: dict[str, str], marking: Marking | None) -> dict[str, Any]:
    marks, doubts = (marking.steps, marking.doubts) if marking else ({}, {})
    readings = [
        {"datum": datum, "typed": typed.get(datum.key, ""), "doubt": doubts.get(datum.key)}
        for datum in measured_data(solution.problem)
    ]
    answers = [
        {"question": question, "typed": typed.get(question.key, ""), "mark": marks.get(question.key)}
        for question in shown["words"].asked
    ]
    return {"readings": readings, "answers": answers, "marking": marking}
