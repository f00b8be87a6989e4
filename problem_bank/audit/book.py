"""All the checks of a book: its problems in their own order, then its tables, then its running text."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from problem_bank.audit.examples.lines import check_line
from problem_bank.audit.examples.report import check_examples
from problem_bank.audit.findings import Affected, Finding, Inherited, Kind
from problem_bank.audit.reach import with_findings_as_errata
from problem_bank.audit.tables.report import check_tables
from problem_bank.audit.variants import Variants, short_hash
from problem_bank.definitions.examples import Arithmetic, Note
from problem_bank.definitions.library import Book
from problem_bank.definitions.problem import Problem
from problem_bank.properties.tables import Table
from problem_bank.text import Text


def audit_book(book: Book) -> list[Finding]:
    """A table that the book's problems borrow is the other book's affair."""
    findings = [each for each in _audit(book.problems, book.tables) if each.book == book.id]
    findings += check_constants(book)
    findings += _notes(book.prose.notes, book.id, book.imprint.title)
    return list({finding.id: finding for finding in findings}.values())


def audit_problem(problem: Problem) -> list[Finding]:
    """The problem's own findings, and those of the tables that it uses."""
    return _audit([problem], ())


def check_constants(book: Book) -> Iterator[Finding]:
    tables = {table.name: table for table in book.tables}
    for line in book.prose.constants:
        if finding := check_line(line, tables, Kind.CONSTANT, constant_id(book, line), book.id, book.imprint.title):
            yield finding


def constant_id(book: Book, line: Arithmetic) -> str:
    return f"{book.id}:constant-{short_hash(f'{line.place} {line.what} {line.formula}')}"


def _audit(problems: Sequence[Problem], tables: Iterable[Table]) -> list[Finding]:
    used = (table for problem in problems for table in problem.tables)
    of_variants = {part.table.id for problem in problems for part in problem.variants.tables}
    checked = check_tables({table.id: table for table in (*tables, *used) if table.id not in of_variants}.values())
    findings: list[Finding] = []
    inherited: dict[str, list[Inherited]] = defaultdict(list)
    affected: dict[str, list[Affected]] = defaultdict(list)
    of_tables = [finding for table in checked.values() for finding in table.findings]
    for problem in problems:
        marked = with_findings_as_errata(problem, checked)
        variants, examples = Variants(problem), check_examples(marked)
        findings += [*variants.mended_statements(), *examples.roots, *variants.flaws()]
        findings += _notes(problem.notes, problem.id, problem.source.place, problem.id)
        for cause, values in examples.inherited.items():
            inherited[cause] += values
        touched = Variants(marked)
        for finding in of_tables if marked is not problem else ():
            cells = (finding.id, *(each.id for each in finding.inherited))
            if names := dict.fromkeys(name for cell in cells for name in touched.meeting(cell)):
                affected[finding.id].append(Affected(problem=problem.id, variants=tuple(names)))
    return [_completed(each, inherited[each.id], affected[each.id]) for each in (*findings, *of_tables)]


def _completed(finding: Finding, inherited: list[Inherited], affected: list[Affected]) -> Finding:
    numbers = {}
    if inherited and finding.kind is Kind.STATEMENT and finding.printed is None:
        # A wrong instruction has no figure of its own until an example follows it.
        first, *inherited = inherited
        numbers = {"printed": first.printed, "expected": first.expected, "unit": first.unit}
    lists = {"inherited": (*finding.inherited, *inherited), "affected": (*finding.affected, *affected)}
    return finding.model_copy(update=numbers | lists)


def _notes(notes: Iterable[Note], owner: str, place: Text, *problems: str) -> Iterator[Finding]:
    for note in notes:
        yield Finding(
            id=f"{owner}:note-{short_hash(note.text.en)}",
            book=owner.partition("/")[0],
            where=note.place or place,
            kind=Kind.NOTE,
            explanation=note.text,
            affected=tuple(Affected(problem=each) for each in dict.fromkeys((*problems, *note.problems))),
        )
