"""A course's assignments, and the rules of each."""

from django.contrib import messages
from django.db.models import Count, F, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assignments.accounts.access import current_user, instructor_required
from assignments.courses.access import taught_course
from assignments.issuing import drafts, services
from assignments.issuing.forms import AssignmentForm
from assignments.issuing.models import Assignment, BuildState, Sheet
from assignments.issuing.views.common import refusals_shown, render_for, taught_assignment


@instructor_required
def assignment_list(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    assignments = course.assignments.annotate(
        problems=Count("items"), points=Sum(F("items__points") + F("items__drawing_points"))
    )
    failed = Sheet.objects.filter(assignment__course=course, state=BuildState.FAILED, enrollment__left_at=None)
    context = {
        "course": course,
        "assignments": assignments.order_by("deadline", "pk"),
        "with_failures": set(failed.values_list("assignment", flat=True).distinct()),
        "now": timezone.now(),
    }
    return render(request, "issuing/list.html", context)


@instructor_required
def new(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    form = AssignmentForm(request.POST or None, instance=Assignment(course=course))
    if form.is_valid():
        return redirect("issuing:pick", course.pk, form.save().pk)
    return render(request, "issuing/rules.html", {"course": course, "form": form})


@instructor_required
def edit(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    # A form writes into its instance even when it is invalid, and the heading should show what is saved.
    form = AssignmentForm(request.POST or None, instance=Assignment.objects.get(pk=assignment.pk))
    if form.is_valid():
        services.change_rules(assignment, form.cleaned_data, current_user(request))
        messages.success(request, _("The rules are saved."))
        return redirect(assignment)
    return render_for(request, assignment, "rules", form=form)


@instructor_required
@require_POST
def delete(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    with refusals_shown(request):
        drafts.delete_draft(taught_assignment(request, course_id, assignment_id))
        messages.success(request, _("The draft is deleted."))
    return redirect("issuing:list", course_id)
