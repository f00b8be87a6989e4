"""What the bank's views share. Another instructor's book or problem is never found."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.http import content_disposition_header

from problem_bank import models
from problem_bank.definitions.problem import Problem
from problem_bank.errors import UserError
from problem_bank.language import reader_language
from problem_bank.store.versions import definition
from problem_bank.tabular import safe_filename

CONTENT_TYPES = {"zip": "application/zip", "xml": "application/xml", "pdf": "application/pdf"}


def visible_book(request: HttpRequest, slug: str) -> models.Book:
    return get_object_or_404(models.Book.objects.visible_to(request.user), slug=slug)


def own_book(request: HttpRequest, slug: str) -> models.Book:
    return get_object_or_404(models.Book.objects.owned_by(request.user), slug=slug)


def visible_problem(request: HttpRequest, pk: int) -> tuple[models.Problem, Problem]:
    """Its row, and its current definition."""
    row = get_object_or_404(models.Problem.objects.visible_to(request.user).select_related("book"), pk=pk)
    assert row.current_id is not None
    return row, definition(row.current_id)


def own_problem(request: HttpRequest, pk: int) -> models.Problem:
    return get_object_or_404(models.Problem.objects.select_related("book"), pk=pk, book__owner=request.user.pk)


def said(error: UserError) -> str:
    return error.message.get(reader_language())


def download(content: bytes, name: str, extension: str) -> HttpResponse:
    disposition = content_disposition_header(True, safe_filename(name.replace("/", "-"), extension)) or ""
    return HttpResponse(content, content_type=CONTENT_TYPES[extension], headers={"Content-Disposition": disposition})
