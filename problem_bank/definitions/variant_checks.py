"""Checks that a problem's variant tables fit its scheme and its data."""

from problem_bank.definitions.markup import PLACEHOLDER
from problem_bank.definitions.problem import Problem, Scheme
from problem_bank.definitions.variants import DIGITS, row_number
from problem_bank.errors import DefinitionError
from problem_bank.text import Text


def check_variant_tables(problem: Problem) -> None:
    scheme, parts = problem.variants.scheme, problem.variants.tables
    data = {datum.key: datum for datum in problem.given}
    if bool(parts) != (scheme in (Scheme.TWO_DIGITS, Scheme.ROW)):
        message = Text(
            "Таблиці мають лише схеми two-digits і row.", "Tables go with two-digits and row, and only them."
        )
        raise DefinitionError(message, ("variants",))
    always = (paragraph.text for paragraph in problem.statement if paragraph.when is None)
    stated = {key for text in always for key, form in PLACEHOLDER.findall(text.uk + text.en) if form != "symbol"}
    needed = {key for key in stated & data.keys() if data[key].value is None and not data[key].formula}
    for position, part in enumerate(parts):
        table, path = part.table, ("variants", "tables", position)
        numbers = sorted(number for row in range(len(table.rows)) if (number := row_number(part, row)) is not None)
        wanted = list(range(1, len(table.rows) + 1) if part.by == "row" else range(DIGITS))
        if numbers != wanted or len(wanted) != len(table.rows) or (part.by == "row") != (scheme is Scheme.ROW):
            message = Text(
                "Перший стовпець містить кожну цифру (by: last чи second-last) або номер рядка (схема row) по разу.",
                "The first column must hold each digit (by: last or second-last) or row number (scheme row) once.",
            )
            raise DefinitionError(message, path)
        for column in table.header[1:]:
            if column not in data:
                message = Text("Стовпця «{column}» немає серед даних.", "The column “{column}” is not among the data.")
                raise DefinitionError(message.format(column=column), path)
            for row in range(len(table.rows)):
                cell, options = table.cell(row, column), data[column].options
                if cell is None and column in needed:
                    message = Text(
                        "{where}: клітинка порожня, а умова її потребує.", "{where}: the statement needs this cell."
                    )
                    raise DefinitionError(message.format(where=table.where(column, row)), path)
                if cell is not None and (cell not in options if options else isinstance(cell, str)):
                    message = Text("{where}: «{cell}» тут не підходить.", "{where}: “{cell}” does not fit here.")
                    raise DefinitionError(message.format(where=table.where(column, row), cell=cell), path)
