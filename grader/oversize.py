"""The page for a request over the size limit. Its body is never read."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from problem_bank.tabular.limits import FILE_TOO_LARGE

Handler = Callable[[HttpRequest], HttpResponse]


def refuse_oversized(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and int(length) >= settings.MAX_REQUEST_BYTES:
            return HttpResponse(render_to_string("413.html", {"cause": FILE_TOO_LARGE}), status=413)
        return get_response(request)

    return middleware
