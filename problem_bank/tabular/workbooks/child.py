"""The process that opens a workbook: bytes on standard input, JSON on standard output."""

import json
import sys
from datetime import date, time, timedelta
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from problem_bank.caps import cap_this_process
from problem_bank.tabular import limits
from problem_bank.tabular.cells import Flaw
from problem_bank.tabular.decoding import NOT_A_TABLE
from problem_bank.tabular.faults import TableError
from problem_bank.tabular.workbooks import ZIP_SIGNATURE, ods, xls, xlsx
from problem_bank.tabular.workbooks.survey import SheetSurvey, Survey
from problem_bank.text import Text

_DAMAGED = Text(
    "Файл пошкоджений або не є таблицею. Відкрийте його в редакторі таблиць і збережіть як XLSX або CSV.",
    "The file is damaged or is not a table. Open it in a spreadsheet and save it as XLSX or CSV.",
)
_PROTECTED = Text(
    "Файл захищено паролем. Збережіть його без пароля.", "The file is protected by a password. Save it without one."
)

_Row = tuple[int, list[str], list[tuple[int, str]]]


def main() -> None:
    cap_this_process(limits.WORKBOOK_SECONDS, limits.WORKBOOK_MEMORY_BYTES)
    result: dict[str, Any]
    try:
        result = {"sheets": _sheets_or_refusal(sys.stdin.buffer.read())}
    except TableError as error:
        fault = error.faults[0]
        result = {"cause": (fault.cause.uk, fault.cause.en), "row": fault.row, "sheet": fault.sheet}
    sys.stdout.buffer.write(json.dumps(result, ensure_ascii=False).encode(errors="replace"))


def _sheets_or_refusal(data: bytes) -> list[tuple[str, list[_Row]]]:
    try:
        return _sheets(data)
    except TableError:
        raise
    except (PasswordError, xls.EncryptedError):
        raise TableError.because(_PROTECTED) from None
    except MemoryError:
        raise TableError.because(limits.TOO_HEAVY) from None
    except BaseException:  # a panic in Calamine is no Exception
        raise TableError.because(_DAMAGED) from None


def _sheets(data: bytes) -> list[tuple[str, list[_Row]]]:
    survey = _survey_archive(ZipFile(BytesIO(data))) if data.startswith(ZIP_SIGNATURE) else xls.survey_xls(data)
    workbook = CalamineWorkbook.from_filelike(BytesIO(data))
    sheets = [
        (sheet.name, _rows(workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False), survey[sheet.name]))
        for sheet in workbook.sheets_metadata
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    ]
    # Many cells may share one long string, which the file holds only once.
    if sum(len(cell) for _, rows in sheets for _, cells, _ in rows for cell in cells) > limits.MAX_FILE_BYTES:
        raise TableError.because(limits.UNPACKED_TOO_LARGE)
    return [(name, rows) for name, rows in sheets if rows]


def _survey_archive(archive: ZipFile) -> Survey:
    if sum(member.file_size for member in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        raise TableError.because(limits.UNPACKED_TOO_LARGE)
    names = {name.lower().replace("\\", "/") for name in archive.namelist()}
    if xlsx.WORKBOOK_PART in names:
        return xlsx.survey_xlsx(archive)
    if "mimetype" not in names or b"opendocument.spreadsheet" not in archive.read("mimetype"):
        raise TableError.because(NOT_A_TABLE)
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise TableError.because(_PROTECTED)
    return ods.survey_ods(archive)


def _rows(values: list[list[Any]], survey: SheetSurvey) -> list[_Row]:
    filled: dict[int, list[str]] = {}
    for row in range(survey.rows):
        cells = [""] * survey.columns
        for column, value in enumerate(values[row][: survey.columns] if row < len(values) else ()):
            cells[column] = _text(value, percent=(row, column) in survey.percentages)
            if isinstance(value, date | time | timedelta):
                survey.flaws[row].setdefault(column, Flaw.DATE)
            if len(cells[column]) > limits.MAX_CELL_LENGTH:
                raise TableError.because(limits.CELL_TOO_LONG, row + 1, survey.name)
        if any(cells) or row in survey.flaws:
            filled[row] = cells
    # A cell merged down several rows, such as a group's name, belongs to each of them.
    for (top, column), bottom in survey.merged_down:
        if top in filled and column < survey.columns:
            for row in filter(filled.__contains__, range(top + 1, min(bottom + 1, survey.rows))):
                filled[row][column] = filled[top][column]
    return [
        (row + 1, cells, [(column, flaw.name) for column, flaw in survey.flaws.get(row, {}).items()])
        for row, cells in filled.items()
    ]


def _text(value: object, *, percent: bool) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    return f"{value * 100:.15g}%" if percent else f"{value:.15g}"  # the digits that a spreadsheet keeps


if __name__ == "__main__":
    main()
