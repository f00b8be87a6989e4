"""Asking for a ZIP, a PDF to print or the key, and fetching it."""

from django.http import Http404, HttpRequest, HttpResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import content_disposition_header

from assignments.accounts.access import instructor_required
from assignments.issuing import bundles
from assignments.issuing.models import Assignment, BuildState, Bundle
from assignments.issuing.views.common import number_in, refusals_shown, render_for, taught_assignment
from problem_bank.language import reader_language


def downloads_context(assignment: Assignment) -> dict[str, object]:
    made = list(assignment.bundles.select_related("group").order_by("-pk"))
    return {
        "bundles": made,
        "packing": any(bundle.state == BuildState.WAITING for bundle in made),
        "kinds": Bundle.Kind.choices,
        "groups": assignment.course.groups.all(),
    }


@instructor_required
def downloads(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    """A POST asks for a bundle; a GET gives the list that the page polls."""
    assignment = taught_assignment(request, course_id, assignment_id)
    if request.method != "POST":
        return render_for(request, assignment, "bundles", **downloads_context(assignment))
    if request.POST.get("kind") not in Bundle.Kind.values:
        raise Http404
    group_id = request.POST.get("group")
    group = get_object_or_404(assignment.course.groups, pk=number_in(group_id)) if group_id else None
    with refusals_shown(request):
        bundles.request_bundle(assignment, request.POST["kind"], group)
    return redirect(assignment)


@instructor_required
def download(request: HttpRequest, course_id: int, assignment_id: int, bundle_id: int) -> StreamingHttpResponse:
    assignment = taught_assignment(request, course_id, assignment_id)
    bundle = get_object_or_404(assignment.bundles, pk=bundle_id, state=BuildState.READY)
    name, content_type = bundles.name_and_type(bundle, reader_language())
    headers = {"Content-Disposition": content_disposition_header(True, name), "Content-Length": bundle.size}
    return StreamingHttpResponse(bundles.read_chunks(bundle), content_type=content_type, headers=headers)
