"""Responses that several pages give."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header

from assignments.submissions.receiving import TooFastError
from problem_bank.answering.form import AnswerForm
from problem_bank.errors import UserError


def file_response(content: bytes | memoryview, content_type: str, name: str, *, inline: bool = False) -> HttpResponse:
    response = HttpResponse(bytes(content), content_type=content_type)
    response["Content-Disposition"] = content_disposition_header(not inline, name) or ""
    return response


def reading_response(request: HttpRequest, form: AnswerForm) -> HttpResponse:
    entry = form.entries.get(request.POST.get("read", ""))
    if entry is None:
        raise Http404
    return render(request, "answering/reading.html", {"entry": entry})


def status_of(refusal: UserError | None) -> int:
    return 429 if isinstance(refusal, TooFastError) else 200
