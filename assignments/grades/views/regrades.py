"""Choosing what to regrade by, looking at the preview, and applying it."""

from django.db.models import Count, F, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from assignments.accounts.access import current_user, instructor_required
from assignments.courses.access import taught_course
from assignments.grades.forms import CarriedCreditForm, ReasonForm
from assignments.grades.models import Regrade
from assignments.grades.regrading import services
from assignments.grades.views.common import issued, page_of, render_for
from assignments.issuing.forms import StepsForm
from assignments.issuing.views.common import listed_items, number_in, refusals_shown
from problem_bank.store.versions import definition

HEAVY_FIELDS = ("version__document", "version__source")


@instructor_required
def overview(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    assignment, user = issued(taught_course(request, course_id), assignment_id), current_user(request)
    initial = {"carried_credit_percent": assignment.carried_credit_percent}
    form = CarriedCreditForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        return redirect(services.preview_assignment(assignment, by=user, **form.cleaned_data))
    return render_for(
        request,
        assignment,
        "regrade",
        form=form,
        items=[(item, services.versions_on_offer(item, user)) for item in listed_items(assignment)],
        regrades=assignment.regrades.select_related("started_by", "version__problem").defer(*HEAVY_FIELDS),
    )


@instructor_required
def of_item(request: HttpRequest, course_id: int, assignment_id: int, item_id: int) -> HttpResponse:
    assignment, user = issued(taught_course(request, course_id), assignment_id), current_user(request)
    item = get_object_or_404(listed_items(assignment), pk=item_id)
    wanted = number_in(request.GET.get("version")) or item.version_id
    version = next((each for each in services.versions_on_offer(item, user) if each.pk == wanted), None)
    if version is None:
        raise Http404
    posted = request.POST if request.method == "POST" else None
    form, reason_form = StepsForm(definition(version.pk), item.weights, posted), ReasonForm(posted)
    if form.is_valid() and reason_form.is_valid():
        weights, reason = form.cleaned_data["weights"], reason_form.cleaned_data["reason"]
        return redirect(services.preview_item(item, version.pk, weights, user, reason))
    return render_for(
        request, assignment, "regrade_item", item=item, version=version, form=form, reason_form=reason_form
    )


@instructor_required
def detail(request: HttpRequest, course_id: int, assignment_id: int, regrade_id: int) -> HttpResponse:
    assignment = issued(taught_course(request, course_id), assignment_id)
    regrades = assignment.regrades.select_related("started_by", "applied_by", "version__problem").defer(*HEAVY_FIELDS)
    regrade = get_object_or_404(regrades, pk=regrade_id)
    if request.method == "POST":
        with refusals_shown(request):
            if "apply" in request.POST:
                services.apply(regrade, current_user(request))
            elif "discard" in request.POST:
                services.discard(regrade)
        return redirect(regrade)
    if regrade.state not in (Regrade.State.PREVIEWED, Regrade.State.APPLIED):
        return render_for(request, assignment, "regrade_detail", regrade=regrade)
    changes = regrade.changes.annotate(difference=F("new_points") - F("old_points"))
    counts = changes.aggregate(
        up=Count("pk", filter=Q(overridden=False, difference__gt=0)),
        down=Count("pk", filter=Q(overridden=False, difference__lt=0)),
        kept=Count("pk", filter=Q(overridden=True)),
    )
    page = page_of(request, changes.select_related("task__sheet__enrollment__group").order_by("difference", "task"))
    rows = [(change, definition(change.task.version_id).title) for change in page]
    return render_for(request, assignment, "regrade_detail", regrade=regrade, counts=counts, page=page, rows=rows)
