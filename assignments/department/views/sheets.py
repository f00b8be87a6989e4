"""One group's sheet: its draft, which can be closed, and its closed sheets."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from assignments.accounts.access import current_user, instructor_or_staff_required
from assignments.accounts.language import for_reader
from assignments.courses.access import readable_course
from assignments.courses.models import Group
from assignments.department.closing import CLOSED_MEANWHILE, ClosingError, close_sheet
from assignments.department.drafting import draft_of, frozen, sheets_in_force
from assignments.department.forms import ClosingForm
from assignments.department.grade_sheet import GradeSheet
from assignments.department.models import ClosedSheet
from assignments.department.pending import pending_work
from assignments.department.wording import wording, written
from problem_bank.language import reader_language


@instructor_or_staff_required
def draft(request: HttpRequest, course_id: int, group_id: int) -> HttpResponse:
    """Staff may close a sheet too: that changes nothing in the course."""
    course = readable_course(request, course_id)
    group = get_object_or_404(course.groups, pk=group_id)
    earlier, pending = sheets_in_force().filter(group=group).first(), pending_work(group)
    if request.method == "POST" and earlier and request.POST.get("replaces") != str(earlier.pk):
        messages.warning(request, for_reader(CLOSED_MEANWHILE.format(number=earlier.number)))
        return redirect(earlier)
    form = ClosingForm(request.POST or None, earlier, bool(pending))
    if form.is_valid():
        try:
            return _close(request, group, earlier, form)
        except ClosingError as error:
            form.add_error(None, for_reader(error.message))
    sheet = draft_of(course, group)
    context = {
        "course": course,
        "group": group,
        "form": form,
        "earlier": earlier,
        "pending": pending,
        "fingerprint": sheet.fingerprint,
        "unchanged": earlier and frozen(earlier).fingerprint == sheet.fingerprint,
    }
    return render(request, "department/draft.html", context | _shown(sheet, frozen(earlier) if earlier else None))


@instructor_or_staff_required
def closed(request: HttpRequest, course_id: int, sheet_id: int) -> HttpResponse:
    course = readable_course(request, course_id)
    record = get_object_or_404(ClosedSheet, group__course=course, pk=sheet_id)
    sheet = frozen(record)
    context = {
        "course": course,
        "closed": record,
        "outdated": draft_of(course, record.group).fingerprint != sheet.fingerprint,
    }
    return render(
        request, "department/closed.html", context | _shown(sheet, frozen(record.replaces) if record.replaces else None)
    )


def _close(request: HttpRequest, group: Group, earlier: ClosedSheet | None, form: ClosingForm) -> HttpResponse:
    record = close_sheet(
        group,
        current_user(request),
        seen=request.POST.get("seen", ""),
        dated=form.cleaned_data["dated"],
        replaces=earlier,
        reason=form.cleaned_data.get("reason", ""),
    )
    messages.success(request, _("Sheet no. %(number)s is closed.") % {"number": record.number})
    return redirect(record)


def _shown(sheet: GradeSheet, earlier: GradeSheet | None) -> dict[str, object]:
    """Each row says whether it differs from the earlier sheet."""
    words = wording(sheet, reader_language())
    before = set((earlier or sheet).entries)
    rows = [
        (entry not in before, [written(cell) for cell in row])
        for entry, row in zip(sheet.entries, words.rows, strict=True)
    ]
    return {"words": words, "rows": rows}
