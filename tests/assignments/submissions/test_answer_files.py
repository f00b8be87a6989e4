from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from openpyxl import load_workbook

from assignments.submissions import receiving
from assignments.submissions.answer_files import KeyFinder
from assignments.submissions.models import Attempt, Grade, Upload
from assignments.submissions.results import form_for
from tests.support.attempts import RIGHT, submit
from tests.support.bank import WALL, own_problem
from tests.support.factories import client_for

ANSWER, KEY = 2, 5  # the template's columns
LAB_ANSWERS = {"G": "0,05", "dt": "10", "Q": "2000", "kind": "потужний"}


@pytest.fixture
def task(new_task, course, lab):
    """The wall, in an assignment whose second problem is the lab."""
    return new_task(own_problem(course.lead), lab)


def template_of(client, task):
    response = client.get(reverse("submissions:template", args=[task.item.assignment_id]))
    return load_workbook(BytesIO(response.content))


def filled(workbook, answers):
    for row in workbook.active.iter_rows():
        if row[KEY].value in answers:
            row[ANSWER].value = answers[row[KEY].value]
    workbook.save(file := BytesIO())
    return file.getvalue()


def upload(client, task, content, **fields):
    file = SimpleUploadedFile("answers", content.encode() if isinstance(content, str) else content)
    url = reverse("submissions:upload", args=[task.item.assignment_id])
    return client.post(url, {"file": file, **fields}, follow=True)


def confirm(client, preview, **fields):
    tasks = [part.filled.task.pk for part in preview.context["new"]]
    return client.post(preview.redirect_chain[-1][0], {"task": tasks, **fields})


def test_the_template_has_empty_text_cells_and_no_number(task, own_client):
    rows = [row for row in template_of(own_client, task).active.iter_rows() if row[KEY].value not in (None, "Key")]
    assert [row[KEY].value for row in rows] == ["R", "q", "G", "dt", "W", "Q", "kind"]
    assert {(row[ANSWER].value, row[ANSWER].number_format) for row in rows} == {(None, "@")}
    texts = [cell.value for row in rows for cell in row[:KEY] if cell.value]
    assert not any(character in "0123456789" for text in texts for character in text)


@pytest.mark.parametrize("language", ["uk", "en"])
def test_a_filled_template_counts_once_and_only_when_confirmed(task, own_client, run_jobs, language):
    own_client.cookies["django_language"] = language
    content = filled(template_of(own_client, task), RIGHT | LAB_ANSWERS | {"q": "0,08 кВт/м²"})
    preview = upload(own_client, task, content)
    assert "<b>80\u00a0" in preview.text
    assert not Attempt.objects.exists()
    assert [confirm(own_client, preview).status_code for _ in range(2)] == [302, 302]
    run_jobs()
    assert list(Grade.objects.values_list("points", flat=True)) == [10, 10]
    assert [(each.source, bytes(each.upload.content)) for each in Attempt.objects.all()] == [("file", content)] * 2


def test_problems_with_no_or_unchanged_answers_use_no_attempt(task, own_client):
    submit(task, RIGHT)
    preview = upload(own_client, task, "key;answer\nR;0.50\nq;8e1\n")
    assert "The same as your last attempt" in preview.text
    assert "No answers in the file" in preview.text
    confirm(own_client, preview)
    assert Attempt.objects.count() == 1


def test_a_template_with_a_column_added_on_the_left_still_reads(task, own_client):
    workbook = load_workbook(BytesIO(filled(template_of(own_client, task), RIGHT | LAB_ANSWERS)))
    workbook.active.insert_cols(1)
    assert len(upload(own_client, task, filled(workbook, {})).context["new"]) == 2


def test_someone_elses_template_is_refused(task, own_client, classmate):
    content = filled(template_of(client_for(classmate), task), RIGHT)
    assert f"This file is another student’s: “{classmate.short_name}" in upload(own_client, task, content).text
    assert not Upload.objects.exists()


def test_one_unreadable_value_stops_the_whole_file(task, own_client):
    preview = upload(own_client, task, filled(template_of(own_client, task), RIGHT | LAB_ANSWERS | {"Q": "2 кг"}))
    assert "Row 14." in preview.text
    confirm(own_client, preview)
    assert not Attempt.objects.exists()


def test_doubtful_readings_in_a_file_must_be_confirmed(task, own_client):
    preview = upload(own_client, task, "key;answer\nG;0,05\ndt;70\nQ;14000\n")
    assert "Confirm the doubtful readings" in confirm(own_client, preview).text
    confirm(own_client, preview, confirmed="yes")
    assert Attempt.objects.count() == 1


def test_a_preview_that_is_out_of_date_submits_nothing(task, own_client):
    preview = upload(own_client, task, filled(template_of(own_client, task), RIGHT | LAB_ANSWERS))
    for _ in range(3):
        submit(task, {"q": "1"})
    assert "Something has changed" in confirm(own_client, preview).text
    assert not Attempt.objects.filter(source="file").exists()


def test_unconfirmed_files_do_not_pile_up_and_count_towards_the_pace(task, own_client, monkeypatch):
    monkeypatch.setattr(receiving, "SUBMISSIONS_A_MINUTE", 5)
    confirm(own_client, upload(own_client, task, "key;answer\nq;80\n"))
    previews = [upload(own_client, task, f"key;answer\nq;{number}\n") for number in range(5)]
    assert [bool(file.content) for file in Upload.objects.order_by("pk")] == [True, False, True, True, True]
    assert "no longer kept" in confirm(own_client, previews[0]).text
    assert previews[-1].status_code == 429


def test_a_classmate_cannot_open_the_preview(task, own_client, classmate):
    address = upload(own_client, task, "key;answer\nq;80\n").redirect_chain[-1][0]
    assert client_for(classmate).get(address).status_code == 404


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "not empty"),
        ("key;answer\nq;\n", "no answers"),
        ("key;answer\nq;80\nzeta;1\n", "Row 3. “zeta” is not among"),
        ("key;answer\nq;80\nq;81\n", "two different answers"),
        ("problem;key;answer\n1;q;80\nA wall;q;81\n", "two different answers"),
        ("key;answer\nq;12.бер\n", "into a date"),
        ("problem;key;answer\nfoundations/dryer;q;80\n", "has no problem “foundations/dryer”"),
        ("variant;key;answer\n2;q;80\n", "your variant of this problem is 1"),
        ("student;key;answer\nТЕ-21/0002;q;80\n", "another student’s"),
    ],
)
def test_a_faulty_file_is_refused_with_its_cause(task, own_client, content, said):
    assert said in upload(own_client, task, content).text
    assert not Upload.objects.exists()


def test_a_key_that_two_problems_share_needs_the_problem_chosen(new_task, course, own_client):
    task = new_task(own_problem(course.lead), own_problem(course.lead, WALL, "second"))
    content = "Ключ;Відповідь\nq;80\n"
    assert "not clear which problem" in upload(own_client, task, content).text
    confirm(own_client, upload(own_client, task, content, problem=task.pk))
    assert Attempt.objects.get().task == task


@pytest.mark.parametrize(
    ("written", "key"), [("T_1", "T_1"), ("t1", "t_1"), ("Т₁", "T_1"), ("r", None), ("Λ", None), ("delta", None)]
)
def test_a_key_is_found_as_people_write_it_but_never_guessed(new_task, course, written, key):
    source = WALL.replace("key: R,", "key: T_1,").replace("/ R", "/ T_1").replace("key: q,", "key: t_1,")
    assert KeyFinder(form_for(new_task(own_problem(course.lead, source)), {})).find(written) == key
