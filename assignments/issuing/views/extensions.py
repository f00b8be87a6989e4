from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assignments.accounts.access import current_user, instructor_required
from assignments.issuing import extensions
from assignments.issuing.forms import ExtensionForm
from assignments.issuing.models import Assignment
from assignments.issuing.views.common import render_for, taught_assignment


@instructor_required
def extension_list(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    form = ExtensionForm(assignment, request.POST or None, initial={"to": request.GET.get("to")})
    if form.is_valid():
        extensions.grant(assignment, by=current_user(request), **form.cleaned_data)
        messages.success(request, _("The extension is granted."))
        return redirect("issuing:extensions", course_id, assignment_id)
    granted = assignment.extensions.select_related("enrollment", "group", "granted_by").order_by("-granted_at")
    return render_for(request, assignment, "extensions", form=form, extensions=granted, seen=_may_be_seen(assignment))


def _may_be_seen(assignment: Assignment) -> bool:
    """Whether some worked solutions may be out already, which no extension can take back."""
    if assignment.solution_release == Assignment.Solutions.AFTER_DEADLINE:
        return timezone.now() > (assignment.accept_until or assignment.deadline)
    return assignment.solution_release == Assignment.Solutions.AFTER_LAST_ATTEMPT


@instructor_required
@require_POST
def withdraw(request: HttpRequest, course_id: int, assignment_id: int, extension_id: int) -> HttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    extensions.withdraw(get_object_or_404(assignment.extensions, pk=extension_id), current_user(request))
    return redirect("issuing:extensions", course_id, assignment_id)
