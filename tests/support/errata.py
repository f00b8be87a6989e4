"""The corrections recorded in a book's data, under the ids that the audit gives its findings."""

from problem_bank.audit.book import constant_id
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
