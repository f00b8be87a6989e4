"""The corrections recorded in a book's data, under the ids that the audit gives its findings."""

from problem_bank.audit.book import constant_id
from problem_bank.audit.rebuilding import rebuilt
from problem_bank.properties.figures import figure


def tables_of(book):
    own = (table for problem in book.problems for table in problem.tables if table.id.startswith(f"{book.id}/"))
    return list({table.id: table for table in (*book.tables, *own)}.values())


def recorded_corrections(book):
    """(printed, corrected) by id; both are None for a whole column."""
    found = {}
    for table in tables_of(book):
        errata = [*table.cell_errata.values(), *(erratum for _, erratum in table.column_errata.values())]
        found |= {each.id: (figure(each.printed or ""), figure(each.corrected or "")) for each in errata}
    figures = {constant_id(book, line): line for line in book.prose.constants}
    for problem in book.problems:
        for position, example in enumerate(problem.examples, start=1):
            prefix = f"{problem.id}:example-{position}"
            figures |= {f"{prefix}:{key}": each for key, each in example.printed.items()}
            figures |= {f"{prefix}:line-{n}": line for n, line in enumerate(example.arithmetic, start=1)}
    return found | {key: (figure(each.printed), figure(each.corrected)) for key, each in figures.items() if each.reason}


def without_corrections(book):
    """The book as an instructor would enter it who knew of no error in its tables, examples or constants."""

    def plain(entry):
        return rebuilt(entry, corrected=None, reason=None)

    def plain_tables(tables):
        return tuple(rebuilt(table, corrections=()) for table in tables)

    def plain_example(example):
        printed = {key: plain(each) for key, each in example.printed.items()}
        return rebuilt(example, printed=printed, arithmetic=tuple(map(plain, example.arithmetic)))

    problems = tuple(
        rebuilt(problem, tables=plain_tables(problem.tables), examples=tuple(map(plain_example, problem.examples)))
        for problem in book.problems
    )
    prose = rebuilt(book.prose, constants=tuple(map(plain, book.prose.constants)))
    return rebuilt(book, problems=problems, tables=plain_tables(book.tables), prose=prose)
