"""Each book's errata, and an instructor's word on each finding."""

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from problem_bank import models
from problem_bank.errata import errata_pdf, sections
from problem_bank.errors import UserError
from problem_bank.language import reader_language
from problem_bank.pages.books import counted_books
from problem_bank.pages.common import download, said, visible_book
from problem_bank.pages.forms import ReviewForm
from problem_bank.store import findings
from problem_bank.text import Text


def index(request: HttpRequest) -> HttpResponse:
    books = [(book, findings.kept_findings(book)) for book in counted_books(request)]
    return render(request, "bank/errata_index.html", {"books": books})


def errata(request: HttpRequest, slug: str) -> HttpResponse:
    """Where the book is not audited yet, the page comes at once and asks for `audit` by itself."""
    book = visible_book(request, slug)
    found = findings.kept_findings(book)
    reviews = {review.finding_id: review for review in book.reviews.filter(reviewer=request.user.pk)}
    listed = models.Problem.objects.visible_to(request.user).only("key", "place", "title")
    problems = {row.key: row for row in listed.filter(key__in={key for it in found or () for key in it.problems})}
    shown = {
        title: [
            (entry, reviews.get(entry.id), [(problems[key], names) for key, names in entry.affected if key in problems])
            for entry in entries
        ]
        for title, entries in sections(found or [], reader_language()).items()
    }
    return render(request, "bank/errata.html", {"book": book, "audited": found is not None, "sections": shown.items()})


@require_POST
def audit(request: HttpRequest, slug: str) -> HttpResponse:
    try:
        findings.book_findings(visible_book(request, slug))
    except UserError as error:
        return render(request, "bank/parts/failure.html", {"error": said(error)})
    return HttpResponseClientRefresh()


def pdf(request: HttpRequest, slug: str) -> HttpResponse:
    book, language = visible_book(request, slug), reader_language()
    found = findings.kept_findings(book)
    if found is None:
        return redirect("bank:errata", slug)
    confirmed = book.reviews.filter(reviewer=request.user.pk, decision=models.FindingReview.Decision.CONFIRMED)
    content = errata_pdf(
        Text(**book.title).get(language),
        findings.not_dismissed(found, request.user),
        dict(confirmed.values_list("finding_id", "note")),
        {key: Text(**place).get(language) for key, place in book.problems.values_list("key", "place")},
        language,
    )
    return download(content, f"{slug}-errata", "pdf")


@require_POST
def review(request: HttpRequest, slug: str) -> HttpResponse:
    book, form = visible_book(request, slug), ReviewForm(request.POST)
    if not form.is_valid():
        return HttpResponseBadRequest()
    found = findings.kept_findings(book) or []
    entries = (it for part in sections(found, reader_language()).values() for it in part)
    entry = next((entry for entry in entries if entry.id == form.cleaned_data["finding"]), None)
    if entry is None:
        raise Http404
    finding = next(it for it in found if it.id == entry.id)
    findings.review(book, finding, request.user, form.cleaned_data["decision"], form.cleaned_data["note"])
    return redirect(f"{reverse('bank:errata', args=[slug])}#finding-{entry.number}")
