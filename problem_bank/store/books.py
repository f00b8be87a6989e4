"""A stored book as the files of its folder."""

from problem_bank import models
from problem_bank.authoring.files import Files, problem_path, read_book, tables_needed
from problem_bank.definitions.library import BOOK_FILE
from problem_bank.properties.tables import Table
from problem_bank.store.versions import definition


def shared_files(book: models.Book) -> dict[str, str]:
    return dict(book.files.values_list("path", "text"))


def all_files(book: models.Book) -> dict[str, str]:
    sources = book.problems.filter(archived=False).values_list("key", "current__source")
    return shared_files(book) | {problem_path(key): source for key, source in sources}


def problem_files(problem: models.Problem) -> dict[str, str]:
    """A book of this one problem."""
    assert problem.current is not None
    shared = shared_files(problem.book)
    own = {BOOK_FILE: shared[BOOK_FILE], problem_path(problem.key): problem.current.source}
    return own | tables_needed(definition(problem.current.pk), shared)


def replace_files(book: models.Book, files: Files) -> None:
    book.files.all().delete()
    models.BookFile.objects.bulk_create(models.BookFile(book=book, path=path, text=files[path]) for path in files)


def property_tables(book: models.Book) -> list[Table]:
    """All but the variant tables."""
    of_variants = {table for ids in book.problems.values_list("variant_tables", flat=True) for table in ids}
    return [table for table in read_book(book.slug, shared_files(book)).tables if table.id not in of_variants]
