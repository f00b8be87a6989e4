"""The files in files/ were saved by LibreOffice Calc; cells.* is one workbook in three formats."""

from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest

from problem_bank.tabular import TableError, read_grid, read_sheets
from problem_bank.tabular.cells import Flaw
from tests.support.workbooks import with_part, xlsx

FILES = Path(__file__).parent / "files"
SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_every_format_gives_the_same_cells(extension):
    (sheet,) = read_sheets((FILES / f"cells.{extension}").read_bytes())  # its second sheet is hidden
    assert {row.number: row.cells for row in sheet.rows if not row.flaws} == {
        1: ("Відповіді групи", "", ""),
        3: ("Студент", "Ключ", "Відповідь"),
        4: ("Мар’яна", "text", "0429"),
        5: ("Мар’яна", "number", "0.3"),  # the name is merged over two rows
        6: ("", "percent", "7.06%"),
        7: ("", "own percent", "46%"),
        8: ("", "sign only", "7.06"),
        9: ("", "formula", "42"),
        12: ("1", "2", "50%"),
    }
    assert {row.number: row.flaws for row in sheet.rows if row.flaws} == {10: {2: Flaw.DATE}, 11: {2: Flaw.ERROR}}


@pytest.mark.parametrize("saved", [b"<v>0</v>", b"<v/>", b""])
def test_a_formula_that_was_never_calculated_is_not_a_zero_or_a_blank(saved):
    workbook = with_part(
        xlsx(a=[["n", "p"], [1, "=2*21"]]),
        SHEET,
        lambda xml: xml.replace(b"<v>0</v></c></row></s", saved + b"</c></row></s"),
    )
    with pytest.raises(TableError, match=r"Row 2, column “p”\. .* formula with no saved value"):
        read_grid(workbook)


def test_an_uncalculated_formula_in_ods_is_found():
    saved = b' office:value-type="float" office:value="42" calcext:value-type="float"'
    workbook = with_part((FILES / "cells.ods").read_bytes(), "content.xml", lambda xml: xml.replace(saved, b""))
    assert {row.number: row.flaws for row in read_sheets(workbook)[0].rows}[9] == {2: Flaw.UNSAVED_FORMULA}


def test_a_grid_must_be_on_one_sheet():
    with pytest.raises(TableError, match=r"Several sheets hold data \(a, c\)"):
        read_grid(xlsx(a=[[1]], b=[], c=[[2]]))


@pytest.mark.parametrize("extension", ["xlsx", "xls"])
def test_a_file_cut_short_is_called_damaged(extension):
    with pytest.raises(TableError, match="damaged"):
        read_sheets((FILES / f"cells.{extension}").read_bytes()[:2500])


def test_another_kind_of_document_is_not_a_table():
    file = BytesIO()
    with ZipFile(file, "w") as archive:
        archive.writestr("word/document.xml", "<document/>")
    with pytest.raises(TableError, match="not a table"):
        read_sheets(file.getvalue())


def test_a_password_is_named():
    locked = with_part((FILES / "cells.ods").read_bytes(), "META-INF/manifest.xml", lambda _: b"<encryption-data/>")
    with pytest.raises(TableError, match="password"):
        read_sheets(locked)
