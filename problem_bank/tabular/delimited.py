"""CSV and its kin: finding the delimiter and splitting the rows."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from problem_bank.tabular import limits
from problem_bank.tabular.cells import Row, Sheet
from problem_bank.tabular.decoding import NOT_A_TABLE
from problem_bank.tabular.faults import TableError
from problem_bank.tabular.guarding import unguarded
from problem_bank.text import Text

HeaderScore = Callable[[Sequence[str]], int]

_DELIMITERS = "\t;,|"  # in order of preference: a comma may be a decimal mark
_FILLER = _DELIMITERS + " \n"
_SAMPLE_LINES = 60
_MAX_LINE_LENGTH = 100_000
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;, ]*', re.IGNORECASE)
_DOCUMENT = re.compile(r"\s*(?:%PDF-|\{\\rtf|<\?xml|<!doctype|<html|<table|<meta|\[\s*[\[{]\s*[{\"])", re.IGNORECASE)
_OPEN_QUOTE = Text(
    "Лапки відкрито й не закрито, тож наступні рядки злилися в одну клітинку.",
    "A quotation mark is opened and never closed, so the rows after it run into one cell.",
)


def read_delimited(text: str, header_score: HeaderScore | None) -> Sheet:
    if _DOCUMENT.match(text):
        raise TableError.because(NOT_A_TABLE)
    lines = _lines(text)
    if declared := _DECLARATION.fullmatch(lines[0].rstrip("\n")):
        delimiter, lines[0] = declared[1], "\n"
    else:
        delimiter = _likeliest_delimiter(lines, header_score)
    return Sheet("", list(_rows(lines, delimiter)), delimiter)


def _lines(text: str) -> list[str]:
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # Excel pads a sheet with rows of bare delimiters, which count for nothing.
    count = text.count("\n", 0, len(text.rstrip(_FILLER))) + 1
    limits.check_extent(count, 1)
    lines = [line + "\n" for line in text.split("\n", count)[:count]]
    for number, line in enumerate(lines, 1):
        if len(line) > _MAX_LINE_LENGTH:
            limits.check_extent(number, max(map(line.count, _DELIMITERS)) + 1)
            raise TableError.because(limits.CELL_TOO_LONG, number)
    return lines


def _likeliest_delimiter(lines: list[str], header_score: HeaderScore | None) -> str:
    sample = list(islice((line for line in lines if line.strip(_FILLER)), _SAMPLE_LINES))

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in sample]
        alike = max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)
        known_headings = max(map(header_score, rows), default=0) if header_score else 0
        return known_headings, alike * (1 if delimiter in ",|" else 2)

    return max(_DELIMITERS, key=merit)


def _rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    if delimiter == '"':
        raise TableError.because(NOT_A_TABLE)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    done = width = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1 or (cells and cells[-1].endswith("\n")):
                # Lenient reading forgives a stray quote, but must not let one swallow whole rows.
                next(csv.reader(lines[done : reader.line_num], delimiter=delimiter, skipinitialspace=True, strict=True))
            number, done = done + 1, reader.line_num
            trimmed = [unguarded(cell.strip()) for cell in cells]
            if not any(trimmed[limits.MAX_COLUMNS :]):
                del trimmed[limits.MAX_COLUMNS :]
            if any(trimmed):
                width = max(width, len(trimmed))
                limits.check_extent(number, width)
                if max(map(len, trimmed)) > limits.MAX_CELL_LENGTH:
                    raise TableError.because(limits.CELL_TOO_LONG, number)
                yield Row(number, tuple(trimmed))
    except csv.Error:
        raise TableError.because(_OPEN_QUOTE, done + 1) from None
