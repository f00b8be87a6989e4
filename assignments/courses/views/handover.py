"""The administrator gives a course to a new instructor, once all of its own are deactivated."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from assignments.accounts.access import administrator_required
from assignments.courses import lifecycle
from assignments.courses.forms import ColleagueForm


@administrator_required
def stranded(request: HttpRequest) -> HttpResponse:
    courses = lifecycle.stranded_courses().select_related("department", "lead")
    offers = [(course, ColleagueForm(course).candidates) for course in courses]
    return render(request, "courses/stranded.html", {"offers": offers})


@administrator_required
@require_POST
def hand_over(request: HttpRequest, course_id: int) -> HttpResponse:
    course = get_object_or_404(lifecycle.stranded_courses(), pk=course_id)
    form = ColleagueForm(course, request.POST)
    if form.is_valid():
        lifecycle.hand_over(course, form.cleaned_data["colleague"])
        messages.success(request, _("The course is handed over to: %(name)s.") % {"name": course.lead})
    else:
        messages.error(request, _("Choose an active instructor of the course’s department."))
    return redirect("courses:stranded")
