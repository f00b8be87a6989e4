"""Loading the books that ship with the program."""

from collections.abc import Iterable

from django.db import transaction

from problem_bank import models
from problem_bank.definitions.library import BOOK_FILE, BookFolder, shipped_books
from problem_bank.definitions.problem import FORMAT_VERSION
from problem_bank.store.books import replace_files
from problem_bank.store.versions import publish, put_in_order, stored_text

SHARED_FILES = (BOOK_FILE, "tables/*.csv", "tables/*.yaml", "text/*.yaml")


def load_books(folders: Iterable[BookFolder] | None = None) -> int:
    """Store what has changed, all or nothing, and return the number of new versions."""
    books = list(shipped_books().values() if folders is None else folders)
    # One fingerprint for all, because a problem may embed a table of another book.
    texts = [(book.id, _shared_files(book), {n: book.problem_text(n) for n in book.problem_names}) for book in books]
    fingerprint = models.content_hash([FORMAT_VERSION, texts])
    shipped = models.Book.objects.filter(owner=None)
    if shipped.filter(fingerprint=fingerprint).count() == len(books):
        return 0
    for book in books:
        book.book()  # any error comes before the first write, and the database is not locked while files are read
    with transaction.atomic():
        before = models.ProblemVersion.objects.count()
        for book in books:
            store_problems(book, book.problem_names)
        kept = [f"{book.id}/{name}" for book in books for name in book.problem_names]
        models.Problem.objects.filter(book__owner=None).exclude(key__in=kept).update(archived=True)
        shipped.filter(slug__in=[book.id for book in books]).update(fingerprint=fingerprint)
        return models.ProblemVersion.objects.count() - before


@transaction.atomic
def store_problems(folder: BookFolder, names: Iterable[str]) -> list[models.ProblemVersion]:
    """Store a shipped book with these of its problems."""
    listed = {"title": stored_text(folder.imprint.title), "position": folder.imprint.order, "fingerprint": ""}
    book, _ = models.Book.objects.update_or_create(slug=folder.id, owner=None, defaults=listed)
    replace_files(book, _shared_files(folder))
    versions = [publish(book, folder.problem(name), folder.problem_text(name)) for name in names]
    put_in_order(book)
    return versions


def _shared_files(book: BookFolder) -> dict[str, str]:
    paths = sorted(path for pattern in SHARED_FILES for path in book.folder.glob(pattern))
    return {path.relative_to(book.folder).as_posix(): path.read_text("utf-8") for path in paths}
