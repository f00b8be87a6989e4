"""One variant as a student meets it, and its worked solution. Nothing is kept."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import mark_safe

from problem_bank.answering.form import AnswerForm, posted_answers
from problem_bank.answering.verdicts import verdict_rows
from problem_bank.definitions.chain import Solution, solve, solve_from
from problem_bank.definitions.variants import UnknownVariantError, canonical_name, issuable_names, variant_names
from problem_bank.errors import UnsolvableError
from problem_bank.language import reader_language
from problem_bank.marking.measurements import measured_data
from problem_bank.marking.rule import mark
from problem_bank.marking.verdicts import Policy
from problem_bank.pages.common import said, visible_problem
from problem_bank.pages.problems import statement
from problem_bank.presentation.wording import DATUM_DIGITS, figure_of


def attempt(request: HttpRequest, pk: int) -> HttpResponse:
    solution, context = _chosen_variant(request, pk, "try")
    if not solution.solvable:
        return render(request, "bank/try.html", context)
    problem, sent = solution.problem, request.method == "POST"
    policy = Policy(own_measurements=bool(measured_data(problem)))
    form = AnswerForm(problem, solution.variant, posted_answers(request.POST) if sent else _readings(solution), policy)
    if "read" in request.POST:
        return render(request, "answering/reading.html", {"entry": form.entries.get(str(request.POST["read"]))})
    if sent:
        try:
            marking = mark(problem, solution.variant, form.answers, policy)
            context |= {"marking": marking, "rows": verdict_rows(problem, marking)}
        except UnsolvableError as error:
            context["error"] = said(error)
    context |= {"form": form, "reading_url": f"{request.path}?variant={solution.variant.name}"}
    return render(request, "bank/try.html", context | statement(problem, solution.variant.given))


def worked(request: HttpRequest, pk: int) -> HttpResponse:
    solution, context = _chosen_variant(request, pk, "solution")
    if solution.solvable:
        # The equations' typesetter is slow to load, and no other page of the bank needs it.
        from problem_bank.presentation.worked import worked_solution
        from problem_bank.presentation.worked_html import worked_html

        context["worked"] = mark_safe(worked_html(worked_solution(solution, reader_language())))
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


def _readings(solution: Solution) -> dict[str, str]:
    """A lab's form starts with the readings that the variant supplies."""
    given = solution.variant.given
    return {
        datum.key: figure_of(datum, given[datum.key], reader_language(), DATUM_DIGITS)
        for datum in measured_data(solution.problem)
        if datum.key in given
    }
