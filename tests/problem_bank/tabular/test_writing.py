from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from zipfile import ZipFile
from zoneinfo import ZoneInfo

import pytest

from problem_bank.tabular import Exporter, Format, Header, Title, export, read_sheets, safe_filename, unique_filenames

TEXTS = ["0429", "=1+1", "+380", "-x", "@a", "'=b", "{=A1}", "21/04", "<r><t>я</t></r>", "http://a.example", 'а;"б",в']


class Listed(Exporter):
    def __init__(self, rows, title="Група КН-21/1"):
        self.listed, self.title = rows, title

    def rows(self):
        yield from self.listed


GRADES = Listed(
    [
        Title(["Відомість"]),
        Header(["ПІБ", "Шифр", "Бали", "Дата"]),
        ["=1+1", "0429", -87.5, date(2027, 1, 15)],
        ["Ґудзь", None, Decimal("60.0"), datetime(2027, 4, 1, 23, 59, tzinfo=ZoneInfo("Europe/Kyiv"))],
    ]
)


def test_csv_is_as_ukrainian_excel_wants_it():
    assert GRADES.render(Format.CSV).decode() == (
        '\ufeffВідомість\r\nПІБ;Шифр;Бали;Дата\r\n\'=1+1;"=""0429""";-87,5;15.01.2027\r\n'
        "Ґудзь;;60,0;01.04.2027 23:59:00\r\n"
    )


def test_plain_csv_is_as_programs_want_it():
    assert GRADES.render(Format.PLAIN_CSV).decode().splitlines() == [
        "Відомість",
        "ПІБ,Шифр,Бали,Дата",
        "'=1+1,0429,-87.5,2027-01-15",
        "Ґудзь,,60.0,2027-04-01 23:59:00",
    ]


def test_xlsx_keeps_numbers_dates_and_local_time():
    rows = read_sheets(GRADES.render(Format.XLSX))[0].rows
    assert [row.cells[2:] for row in rows[2:]] == [("-87.5", "2027-01-15"), ("60", "2027-04-01 23:59:00")]


@pytest.mark.parametrize("file_format", Format)
def test_text_comes_back_as_it_was_written(file_format):
    written = Listed([[text, "x"] for text in TEXTS]).render(file_format)
    assert [row.cells[0] for row in read_sheets(written)[0].rows] == TEXTS


def test_no_text_becomes_a_formula_or_a_link_in_xlsx():
    sheet = ZipFile(BytesIO(Listed([TEXTS]).render(Format.XLSX))).read("xl/worksheets/sheet1.xml")
    assert sheet.count(b't="inlineStr"') == len(TEXTS)
    assert b"</f>" not in sheet
    assert b"hyperlink" not in sheet


def test_a_workbook_holds_no_trace_of_when_it_was_written():
    archive = ZipFile(BytesIO(GRADES.render(Format.XLSX)))
    assert archive.read("docProps/core.xml").count(b"2000-01-01T00:00:00Z") == 2
    assert {member.date_time[0] for member in archive.infolist()} == {1980}


def test_each_exporter_gets_a_sheet_with_a_name_that_excel_allows():
    titles = ["КН-21/1", "кн-21:1", "'" + "я" * 40]
    sheets = read_sheets(export([Listed([["a"]], title) for title in titles], Format.XLSX))
    assert [sheet.name for sheet in sheets] == ["КН-21 1", "кн-21 1 (2)", "я" * 30]
    assert export([Listed([["a"]]), Listed([["b"]])], Format.PLAIN_CSV) == b"a\r\n\r\nb\r\n"


@pytest.mark.parametrize(
    ("stem", "name"),
    [
        ("Ґудзь Мар’яна КН-21/0407", "Ґудзь Мар’яна КН-21_0407.pdf"),
        ("../../etc/passwd", "etc_passwd.pdf"),
        ('a"\r\nb;c\\d:e', "a_ b_c_d_e.pdf"),
        ("Шевченко Т. Г.", "Шевченко Т. Г.pdf"),
        ("a\u202egpj", "agpj.pdf"),
        ("NUL", "_NUL.pdf"),
        ("..", "file.pdf"),
        ("я" * 500, "я" * 80 + ".pdf"),
    ],
)
def test_a_file_name_keeps_its_letters_and_loses_its_dangers(stem, name):
    assert safe_filename(stem, "pdf") == name


def test_namesakes_get_files_of_their_own():
    assert unique_filenames(["Іван", "іван", "Іван (2)"], "pdf") == ["Іван.pdf", "іван (2).pdf", "Іван (2) (2).pdf"]
    assert GRADES.filename(Format.PLAIN_CSV) == "Група КН-21_1.csv"
