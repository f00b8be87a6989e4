from collections.abc import Iterable

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from assignments.accounts.access import administrator_required
from assignments.jobs.models import Job
from assignments.jobs.queue import retry

PAGE_SIZE = 30


@administrator_required
@require_safe
def failed(request: HttpRequest) -> HttpResponse:
    jobs = Job.objects.failed().order_by("-finished_at", "-pk")
    context = {
        "page": Paginator(jobs, PAGE_SIZE).get_page(request.GET.get("page")),
        "unfinished": Job.objects.unfinished().count(),
        "longest_wait": round(Job.objects.longest_wait().total_seconds()),
    }
    return render(request, "jobs/failed.html", context)


@administrator_required
@require_POST
def retry_one(request: HttpRequest, job_id: int) -> HttpResponse:
    return _retry(request, [get_object_or_404(Job, pk=job_id)])


@administrator_required
@require_POST
def retry_all(request: HttpRequest) -> HttpResponse:
    return _retry(request, Job.objects.failed().order_by("pk"))


def _retry(request: HttpRequest, jobs: Iterable[Job]) -> HttpResponse:
    count = sum(map(retry, jobs))
    messages.success(request, _("Jobs put back in the queue: %(count)d.") % {"count": count})
    return redirect("jobs:failed")
