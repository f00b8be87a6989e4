from datetime import date

import pytest

from problem_bank.marking.answer_file import OWN_COLUMNS, AnswerRow, read_answers
from problem_bank.tabular import TableError
from tests.support.workbooks import xlsx

HEADER = "student;problem;variant;key;answer\n"


@pytest.mark.parametrize(
    "header",
    [
        "student;problem;variant;key;answer;note",
        "Студент;Задача;Варіант;Ключ;Відповідь;Величина",
        "ФИО;Задание;Вариант;Шаг;Ответ;Результат",
    ],
)
def test_the_answer_is_kept_as_typed(header):
    assert read_answers(f"{header}\nОля;b/p;07;T2;T₂ = 1,5·10³ К;x\n") == [
        AnswerRow("Оля", "b/p", "07", "T2", "T₂ = 1,5·10³ К", row=2)
    ]


def test_a_students_own_upload_needs_only_keys_and_answers():
    upload = "key;answer\nq;5\nQ;\n"
    assert [(row.key, row.answer) for row in read_answers(upload, OWN_COLUMNS)] == [("q", "5"), ("Q", "")]
    with pytest.raises(TableError, match="no “Student” column"):
        read_answers(upload)


def test_a_repeat_or_a_blank_is_no_second_answer():
    rows = read_answers(HEADER + "a;p;07;q;\na;p;7;q;1,5\na;p;07;q;1.5\na;p;07;q;\nb;p;07;q;2\n")
    assert [(row.student, row.answer, row.row) for row in rows] == [("a", "1,5", 3), ("b", "2", 6)]


def test_every_fault_is_reported_and_two_answers_name_both_rows():
    with pytest.raises(TableError) as refusal:
        read_answers(HEADER + "Мар'яна;p;07;q;5 мПа\n;p;07;q;1\nМар’яна;p;7;q;5 МПа\nb;p;7;q;12.тра\n")
    empty, conflict, dated = str(refusal.value).splitlines()
    assert empty == "Row 3, column “student”. The cell is empty."
    assert "“5 мПа” in row 2 and “5 МПа” in row 4" in conflict
    assert dated.startswith("Row 5, column “answer”. The spreadsheet turned the value into a date")


def test_all_sheets_with_answers_are_read_and_notes_are_passed_over():
    table = [["key", "answer", "checked"], ["q", 1.5, date(2026, 12, 1)]]
    workbook = xlsx(notes=[["Answer", "in SI"]], first=table, second=[["Відповідь", "Ключ"], [2, "R"]])
    assert [(row.sheet, row.key, row.answer) for row in read_answers(workbook, OWN_COLUMNS)] == [
        ("first", "q", "1.5"),
        ("second", "R", "2"),
    ]


def test_a_sheet_with_a_broken_header_is_not_dropped_silently():
    header = HEADER.strip().split(";")
    with pytest.raises(TableError, match=r"Sheet “b”, row 1\. There is no “Answer” column"):
        read_answers(xlsx(a=[header, ["a", "p", 7, "q", 1]], b=[[*header[:4], "anwser"], ["b", "p", 7, "q", 1]]))
