import csv
import io
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problem_bank.tabular import Column, TableError, read_grid, read_sheets, read_table
from problem_bank.text import Text

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=120)

COLUMNS = (
    Column("name", Text("Ім’я", "Name"), "имя"),
    Column("value", Text("Значення", "Value"), fallbacks="result", numeric=True),
)
CLEAN = "name;value\nГригорій Сковорода;12,5\nЯрослав Ївженко;25 °С\n"
EXPECTED = [("Григорій Сковорода", "12,5"), ("Ярослав Ївженко", "25 °С")]


def pairs(source):
    table = read_table(source, COLUMNS, ("name", "value"))
    table.check()
    return [(record["name"], record["value"]) for record in table.records]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8_u", "mac_cyrillic"]
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_every_encoding_gives_the_same_text(encoding, case):
    assert pairs(case(CLEAN).encode(encoding)) == [(case(name), case(value)) for name, value in EXPECTED]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Фёдоров Пётр Ильич", "cp866"),
        ("Юзьків Яків", "cp1251"),
        ("ЩУР ЮХИМ ЯКОВИЧ", "cp1251"),
        ("5 кВт", "cp1251"),
        ("25 °С", "cp1251"),
        ("300 К", "cp1251"),
        ("8 W/(m²·K)", "cp1252"),
        ("2×10^3", "cp1252"),
        ("Müller", "cp1252"),
    ],
)
def test_a_code_page_is_told_from_a_few_letters(text, encoding):
    assert pairs(f"name;value\n{text};1".encode(encoding)) == [(text, "1")]


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(";", "\t"),
        CLEAN.replace("12,5", '"12,5"').replace(";", ", "),
        "sep=~\n" + CLEAN.replace(";", "~"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ";;\n\n;;;\n"),
        "Група 1, осінь, 2026\nКафедра, факультет, рік\n\n" + CLEAN + "Всього: 2\n",
        CLEAN.replace("name;value", " ІМ'Я ;Значення (число)"),
        CLEAN.replace("name;value", "Имя:;Result"),
        CLEAN.replace("name;value", "name;value;result\n1;2;3"),
        CLEAN.replace("\nЯ", "\nname;value\nЯ"),
        'date;VALUE;Name\n01.05.2026;12,5;Григорій Сковорода\n"two\nlines";25 °С;"Ярослав Ївженко"\n',
    ],
)
def test_an_ordinary_file_reads_like_a_clean_one(text):
    assert pairs(text) == EXPECTED


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("name,value\na,1\nb,12,5\n", "Row 3. The row has more cells .* decimal comma"),
        ("name,value,note\na,12,5,\n", "Row 2. The row has more cells"),
        ("name,value,,\na,12,5,\n", "Row 2. The row has more cells"),
        ('name,value\na,"1\nb,2\n', "Row 2. A quotation mark"),
        ('name,value,note\na,1,"x\nb,2,"y\nc,3,\n', "Row 2. A quotation mark"),
        ("name;value\n\na;12.тра\n", "Row 3, column “value”. .* into a date"),
        ("name;value\na;01.05.2026\n", "into a date"),
        ("name;value\na;May-12\n", "into a date"),
        ("name;value\na;#ДЕЛ/0!\n", "spreadsheet error"),
        ("name;mark\na;1\n", "no “Value” column. The header has: name, mark"),
        ("a;1\nb;2\n", "No header row .* Name, Value"),
        ("name;value;Значення\na;1;2\n", "Columns B and C"),
        ("name;value\n", "no rows"),
        (b"", "no data"),
        (b" \r\n;;\r\n", "no data"),
        (b"%PDF-1.7\n", "not a table"),
        (b"<html><table>", "not a table"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\xf4\x08\x06", "not a table"),
        (CLEAN.encode() + b"\xff;1", "Row 4. The text is damaged"),
    ],
)
def test_a_refusal_names_the_cause_and_the_place(source, message):
    with pytest.raises(TableError, match=message):
        pairs(source)


def test_all_faults_are_reported_together_in_both_languages():
    with pytest.raises(TableError) as refusal:
        pairs("name,value\n" + "a,1,5\nb,#N/A\n" * 15)
    error = pickle.loads(pickle.dumps(refusal.value))
    assert [fault.row for fault in error.faults] == list(range(2, 32))
    assert error.message.en.endswith("And 10 more.")
    assert error.message.uk.splitlines()[1].startswith("Рядок 3, стовпець «value». ")


def test_a_file_is_read_from_its_path(tmp_path):
    with pytest.raises(TableError, match=r"Cannot open the file .*list\.csv"):
        pairs(tmp_path / "list.csv")
    (tmp_path / "list.csv").write_text(CLEAN, encoding="utf-8")
    assert pairs(tmp_path / "list.csv") == EXPECTED


@pytest.mark.parametrize("delimiter", "\t;")
def test_a_grid_needs_no_known_headings(delimiter):
    pasted = "Таблиця 1, вихідні дані\n\n;;p, МПа;t, °C\n;1;0,5;20\n;2;0,7\n".replace(";", delimiter)
    assert [(row.number, row.cells) for row in read_grid(pasted)] == [
        (3, ("", "p, МПа", "t, °C")),
        (4, ("1", "0,5", "20")),
        (5, ("2", "0,7", "")),
    ]


@pytest.mark.parametrize(
    ("pasted", "message"), [("n,p\n1,0,5\n", "Row 2. The row has more"), ("n;p\n1;01.лют\n", "Row 2, column “p”")]
)
def test_a_spoilt_grid_is_refused(pasted, message):
    with pytest.raises(TableError, match=message):
        read_grid(pasted)


words = st.text('абвгіїєЯЩ xyz019,;."\t\n-', max_size=12).map(lambda text: f"Олена{text}ко")


@seeded
@given(
    st.lists(st.tuples(words, words), min_size=1, max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from([1, -1]),
)
def test_whatever_a_csv_writer_saves_reads_back(rows, delimiter, encoding, quoting, order):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows(row[::order] for row in [("name", "value"), *rows])
    assert pairs(text.getvalue().encode(encoding)) == rows


@settings(seeded, max_examples=300)
@given(st.binary(max_size=60) | st.lists(st.sampled_from([*'",;\t\n\r\0 я1=', "sep=", "name", "value"])).map("".join))
def test_any_content_is_read_or_refused_clearly(source):
    try:
        numbers = [row.number for row in read_sheets(source)[0].rows]
        grid = read_grid(source)
    except TableError as error:
        numbers, grid = [], error.faults
    assert grid
    assert numbers == sorted(set(numbers))
