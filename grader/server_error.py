"""The page for a request that could not be finished. It needs no database, and hands back what was typed."""

import sys
from typing import Any

from django.core.exceptions import BadRequest, SuspiciousOperation
from django.http import HttpRequest, HttpResponse
from django.http.multipartparser import MultiPartParserError
from django.template.loader import render_to_string

from assignments.jobs.runner import TRANSIENT_FAULTS

CSRF_FIELD = "csrfmiddlewaretoken"
UNSHOWN_FIELDS = {CSRF_FIELD, "token", "confirmed"}


def server_error(request: HttpRequest) -> HttpResponse:
    outage = isinstance(sys.exception(), TRANSIENT_FAULTS)
    # Rendered without the request, or the navigation would ask the database who is signed in.
    page = render_to_string("500.html", {"outage": outage, **_form_to_repeat(request)})
    return HttpResponse(page, status=503 if outage else 500, headers={"Cache-Control": "private, no-store"})


def _form_to_repeat(request: HttpRequest) -> dict[str, Any]:
    """The form keeps the CSRF token that it came with, so a forged one is refused the second time too."""
    try:
        fields = [(name, value) for name, values in request.POST.lists() for value in values]
        files = list(request.FILES)
    except (OSError, BadRequest, SuspiciousOperation, MultiPartParserError):
        return {}
    if CSRF_FIELD not in request.POST or any("password" in name for name in request.POST):
        return {}
    typed = [(name.removeprefix("answer-"), value) for name, value in fields if value and name not in UNSHOWN_FIELDS]
    return {"posted": fields, "files": files, "typed": typed}
