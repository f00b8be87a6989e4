"""The one reader and the one writer of tables: rosters, answers, variant tables, grade files."""

from problem_bank.tabular.cells import Row, Sheet
from problem_bank.tabular.faults import Fault, TableError
from problem_bank.tabular.filenames import safe_filename, unique_filenames
from problem_bank.tabular.reading import Source, read_grid, read_sheets
from problem_bank.tabular.records import Column, Record, Table, read_table
from problem_bank.tabular.writing import Exporter, Format, Header, Title, Value, export

__all__ = [
    "Column",
    "Exporter",
    "Fault",
    "Format",
    "Header",
    "Record",
    "Row",
    "Sheet",
    "Source",
    "Table",
    "TableError",
    "Title",
    "Value",
    "export",
    "read_grid",
    "read_sheets",
    "read_table",
    "safe_filename",
    "unique_filenames",
]
