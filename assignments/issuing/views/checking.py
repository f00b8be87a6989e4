"""The last look before issuing, and the issue itself."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assignments.accounts.access import current_user, instructor_required
from assignments.issuing import drafts, services
from assignments.issuing.pinning import roster_of
from assignments.issuing.review import other_findings, review
from assignments.issuing.views.common import refusals_shown, render_for, taught_assignment
from problem_bank.errors import UserError


@instructor_required
def check(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    if not assignment.is_draft:
        return redirect(assignment)
    if request.method == "POST":
        with refusals_shown(request):
            drafts.set_distinct_variants(assignment, request.POST.get("distinct") == "yes")
        return redirect("issuing:check", course_id, assignment_id)
    reviews = review(assignment)
    return render_for(
        request,
        assignment,
        "check",
        reviews=reviews,
        clashes=any(each.clashes for each in reviews),
        obstacles=services.obstacles(assignment) + [each.fault for each in reviews if each.fault],
        students=roster_of(assignment),
    )


@instructor_required
def findings(request: HttpRequest, course_id: int, assignment_id: int, item_id: int) -> HttpResponse:
    """The check page fetches this for one problem after another, so that it need not wait for the audit."""
    assignment = taught_assignment(request, course_id, assignment_id)
    item = get_object_or_404(assignment.items, pk=item_id)
    try:
        return render_for(request, assignment, "findings", remarks=other_findings(item), book=item.version.problem.book)
    except UserError as error:
        return render_for(request, assignment, "findings", fault=error.message)


@instructor_required
@require_POST
def issue(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    with refusals_shown(request):
        if services.issue(assignment, current_user(request)):
            messages.success(request, _("The assignment is issued."))
        return redirect(assignment)
    return redirect("issuing:check", course_id, assignment_id)
