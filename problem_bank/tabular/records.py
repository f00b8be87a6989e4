"""Finding known columns under whatever headings and in whatever order a file has them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from problem_bank.folding import fold
from problem_bank.tabular.cells import Row, Sheet, column_letter
from problem_bank.tabular.faults import Fault, TableError, shortened
from problem_bank.tabular.reading import EXTRA_CELLS, Source, read_sheets
from problem_bank.text import Text, join

HEADER_SEARCH_ROWS = 50
_MAX_HEADING_LENGTH = 100
_TOTAL = re.compile(r"(?:всього|усього|разом|итого|всего|total|sum)(?:\W*$|\s*:|\s+(?:\d|студент|student))", re.I)

_NO_COLUMN = Text(
    "Немає стовпця «{heading}». У заголовку є: {found}.", "There is no “{heading}” column. The header has: {found}."
)
_NO_HEADER = Text(
    "Не знайдено рядка заголовків. Потрібні стовпці: {headings}.",
    "No header row is found. These columns are needed: {headings}.",
)
_TWO_COLUMNS = Text(
    "Стовпці {first} і {second} обидва означають «{heading}». Залиште один.",
    "Columns {first} and {second} both mean “{heading}”. Keep only one.",
)
_NO_ROWS = Text("Під заголовком немає жодного рядка.", "There are no rows under the header.")


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    heading: Text  # as templates and messages have it
    aliases: str = ""  # other headings, with | between them; case, spaces and punctuation do not count
    fallbacks: str = ""  # vague headings, taken only when no column has a better one
    numeric: bool = False  # so a decimal comma may have split it


class OtherCell(NamedTuple):
    heading: str  # empty where the column has none
    letter: str
    text: str
    flaw: Text | None


@dataclass(frozen=True, slots=True)
class Record:
    row: int
    sheet: str
    values: dict[str, str]  # by column name, for the columns that the sheet has
    headings: dict[str, str]
    others: tuple[OtherCell, ...] = ()  # of an open-ended table: the filled cells of the unknown columns

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "")

    def fault(self, name: str, cause: Text) -> Fault:
        return Fault(cause, self.row, self.headings.get(name, ""), self.sheet)


@dataclass(slots=True)
class Table:
    """The sound rows and the faults of the others. Add your own faults, then call `check`: all or nothing."""

    records: list[Record] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def check(self) -> None:
        if self.faults:
            raise TableError(self.faults)


def read_table(
    source: Source, columns: Sequence[Column], required: Collection[str | tuple[str, ...]], *, open_ended: bool = False
) -> Table:
    """Read every sheet that has the `required` columns; a tuple there asks for any one of its names.

    An open-ended table also has columns of numbers whose headings are not known beforehand.
    """
    layout = _Layout(columns, required)
    sheets = read_sheets(source, lambda cells: len(layout.places(cells)))
    headers = [max(sheet.rows[:HEADER_SEARCH_ROWS], key=layout.merit) for sheet in sheets]
    any_complete = any(not layout.missing(header) for header in headers)
    table = Table()
    for sheet, header in zip(sheets, headers, strict=True):
        if not layout.missing(header):
            _read_sheet(sheet, header, layout, table, open_ended)
        elif not any_complete or len(layout.places(header.cells)) > 1:  # a sheet of notes is passed over
            table.faults += layout.complaints(header, sheet.name)
    if not table.records and not table.faults:
        table.faults.append(Fault(_NO_ROWS))
    return table


class _Layout:
    def __init__(self, columns: Sequence[Column], required: Collection[str | tuple[str, ...]]) -> None:
        self.columns = {column.name: column for column in columns}
        self.required = [(names,) if isinstance(names, str) else names for names in required]
        self.known = {_heading_key(alias): (each.name, 1) for each in columns for alias in each.fallbacks.split("|")}
        for column in columns:
            aliases = (column.name, column.heading.uk, column.heading.en, *column.aliases.split("|"))
            self.known |= {_heading_key(alias): (column.name, 0) for alias in aliases}
        self.known.pop("", None)

    def places(self, cells: Sequence[str]) -> dict[str, list[int]]:
        """For each column, the cells that name it best."""
        ranked: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for place, cell in enumerate(cells):
            if len(cell) <= _MAX_HEADING_LENGTH:
                for looseness, key in enumerate(_heading_keys(cell)):
                    if key in self.known:
                        name, vagueness = self.known[key]
                        ranked[name][2 * vagueness + bool(looseness)].append(place)
                        break
        return {name: ranks[min(ranks)] for name, ranks in ranked.items()}

    def missing(self, header: Row) -> list[Column]:
        places = self.places(header.cells)
        return [self.columns[names[0]] for names in self.required if not any(name in places for name in names)]

    def merit(self, row: Row) -> tuple[bool, int]:
        """The first complete header wins; failing that, the row with the most known headings."""
        return (False, len(self.places(row.cells))) if self.missing(row) else (True, 0)

    def complaints(self, header: Row, sheet: str) -> Iterator[Fault]:
        missing = self.missing(header)
        if not self.places(header.cells):
            yield Fault(_NO_HEADER.format(headings=join([column.heading for column in missing], ", ")), sheet=sheet)
            return
        found = ", ".join(shortened(cell) for cell in header.cells if cell)
        for column in missing:
            yield Fault(_NO_COLUMN.format(heading=column.heading, found=found), header.number, sheet=sheet)


def _heading_key(heading: str) -> str:
    return re.sub(r"[\W_]", "", fold(heading.replace("#", "№")))


@lru_cache(maxsize=4096)
def _heading_keys(heading: str) -> tuple[str, str]:
    """As it stands, and without a remark or a translation: «Відповідь (число)», «Група / Group»."""
    return _heading_key(heading), _heading_key(re.split(r"[(\[/\n]", heading)[0])


def _read_sheet(sheet: Sheet, header: Row, layout: _Layout, table: Table, open_ended: bool) -> None:
    places: dict[str, int] = {}
    headings: dict[str, str] = {}
    for row in sheet.rows[sheet.rows.index(header) :]:
        # Tables set one under another each bring their header. Few rows get as far as the costly test.
        if row is header or (_starts_with_heading(row, layout) and not layout.missing(row)):
            header, found = row, layout.places(row.cells)
            table.faults += _doubled(found, layout, row, sheet)
            places = {name: columns[0] for name, columns in found.items()}
            headings = {name: shortened(row.cells[place]) for name, place in places.items()}
            continue
        if _is_total(row) or _numbers_the_columns(row):
            continue
        unknown = [place for place in range(len(row.cells)) if place not in places.values()] if open_ended else []
        values = {name: row.cell(place) for name, place in places.items()}
        record = Record(row.number, sheet.name, values, headings, _other_cells(row, header, unknown))
        faults = [record.fault(name, cause) for name, place in places.items() if (cause := row.flaw(place))]
        numeric = [place for name, place in places.items() if layout.columns[name].numeric] + unknown
        if sheet.delimiter and _is_split(row, header, numeric if sheet.delimiter == "," else []):
            faults = [Fault(EXTRA_CELLS, row.number)]
        table.faults += faults
        if not faults and (any(values.values()) or record.others):
            table.records.append(record)


def _other_cells(row: Row, header: Row, places: list[int]) -> tuple[OtherCell, ...]:
    cells = (OtherCell(header.cell(place), column_letter(place), row.cell(place), row.flaw(place)) for place in places)
    return tuple(cell for cell in cells if cell.text or cell.flaw)


def _starts_with_heading(row: Row, layout: _Layout) -> bool:
    first = [cell for cell in row.cells if cell][:3]
    return any(key in layout.known for cell in first for key in _heading_keys(cell[:_MAX_HEADING_LENGTH]))


def _doubled(found: dict[str, list[int]], layout: _Layout, header: Row, sheet: Sheet) -> Iterator[Fault]:
    for name, (first, *others) in found.items():
        if others:
            cause = _TWO_COLUMNS.format(
                first=column_letter(first), second=column_letter(others[0]), heading=layout.columns[name].heading
            )
            yield Fault(cause, header.number, sheet=sheet.name)


def _is_total(row: Row) -> bool:
    """A closing line such as «Всього: 25»: the word, and nothing else but figures."""
    first, *others = [cell for cell in row.cells if cell] or [""]
    return bool(_TOTAL.match(first)) and not any(char.isalpha() for cell in others for char in cell)


def _numbers_the_columns(row: Row) -> bool:
    """Printed forms put 1, 2, 3… under their headings."""
    filled = [cell for cell in row.cells if cell]
    return len(filled) > 2 and all(cell == str(number) for number, cell in enumerate(filled, 1))


def _is_split(row: Row, header: Row, numeric: list[int]) -> bool:
    if any(row.cells[len(header.cells) :]):
        return True
    # The decimals may have slid into an empty column, pushing only blanks off the end.
    return any(
        row.cell(place)[-1:].isdigit()
        and row.cell(place + 1)[:1].isdigit()
        and (len(row.cells) > len(header.cells) or not header.cell(place + 1))
        for place in numeric
    )
