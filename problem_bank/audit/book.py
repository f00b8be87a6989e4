"""All the checks of a book, in the book's own order."""

from problem_bank.audit.findings import Affected, Finding, Kind
from problem_bank.definitions.library import Book
from problem_bank.definitions.problem import Problem


def audit_book(book: Book) -> list[Finding]:
    return [finding for problem in book.problems for finding in audit_problem(problem)]


def audit_problem(problem: Problem) -> list[Finding]:
    return [
        Finding(
            id=f"{problem.id}:note-{number}",
            book=problem.book,
            where=note.place or problem.source.place,
            kind=Kind.NOTE,
            explanation=note.text,
            affected=(Affected(problem=problem.id),),
        )
        for number, note in enumerate(problem.notes, start=1)
    ]
