"""Changes to a roster: a file with its preview, or one student by hand."""

from dataclasses import asdict

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from assignments.accounts.access import current_user, instructor_required
from assignments.accounts.language import for_reader
from assignments.courses import roster
from assignments.courses.access import taught_course
from assignments.courses.forms import RosterForm, StudentForm
from assignments.courses.roster_plan import Kind, Line
from problem_bank.errors import UserError

SECTIONS = {
    Kind.LEFT: gettext_lazy("Leaving"),
    Kind.MOVED: gettext_lazy("Changing group"),
    Kind.UPDATED: gettext_lazy("Corrected"),
    Kind.JOINED: gettext_lazy("Joining"),
}


@instructor_required
def upload(request: HttpRequest, course_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    form = RosterForm(request.POST, request.FILES) if request.method == "POST" else RosterForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            lines = roster.read_lines(file.read(), form.cleaned_data["group"])
        except UserError as error:
            for fault in for_reader(error.message).splitlines():
                form.add_error("file", fault)
        else:
            held = roster.hold(course, lines, file.name, form.cleaned_data["partial"], current_user(request))
            return redirect("courses:preview", course.pk, held.pk)
    return render(request, "courses/upload.html", {"course": course, "form": form})


@instructor_required
def preview(request: HttpRequest, course_id: int, upload_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    held = course.roster_uploads.filter(pk=upload_id, uploaded_by=current_user(request)).first()
    if held is None:
        messages.info(request, _("That upload is no longer waiting. This is the roster as it stands."))
        return redirect("courses:roster", course.pk)
    if "cancel" in request.POST:
        held.delete()
        return redirect("courses:roster", course.pk)
    if "confirm" in request.POST:
        try:
            roster.confirm(held, request.POST.get("seen", ""))
        except UserError as error:
            messages.error(request, for_reader(error.message))
            return redirect(request.path)
        messages.success(request, _("The roster is saved. New students need their activation slips."))
        return redirect("courses:roster", course.pk)
    try:
        plan = roster.preview(held)
    except UserError as error:
        messages.error(request, for_reader(error.message))
        return redirect("courses:roster", course.pk)
    sections = [{"kind": kind, "title": title, "changes": plan.of_kind(kind)} for kind, title in SECTIONS.items()]
    return render(
        request, "courses/preview.html", {"course": course, "upload": held, "plan": plan, "sections": sections}
    )


@instructor_required
def edit_student(request: HttpRequest, course_id: int, enrollment_id: int | None = None) -> HttpResponse:
    course = taught_course(request, course_id)
    student = None if enrollment_id is None else get_object_or_404(course.enrollments, pk=enrollment_id)
    form = StudentForm(request.POST or None, initial=asdict(Line.of(student)) if student else None)
    if form.is_valid():
        try:
            roster.save_student(course, form.line(), student, current_user(request))
        except UserError as error:
            form.add_error("code", for_reader(error.message))
        else:
            messages.success(request, _("The roster is saved."))
            return redirect("courses:roster", course.pk)
    return render(request, "courses/student.html", {"course": course, "student": student, "form": form})


@instructor_required
@require_POST
def remove_student(request: HttpRequest, course_id: int, enrollment_id: int) -> HttpResponse:
    course = taught_course(request, course_id)
    roster.remove_student(get_object_or_404(course.enrollments, pk=enrollment_id, left_at=None), current_user(request))
    messages.success(request, _("The roster is saved."))
    return redirect("courses:roster", course.pk)
