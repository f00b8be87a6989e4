from io import BytesIO
from zipfile import ZipFile

import pytest
from python_calamine import CalamineWorkbook

from assignments.courses import roster
from assignments.issuing import bundles, packing, services
from assignments.issuing.models import BundleChunk
from tests.support.assignments import page_of
from tests.support.factories import enroll
from tests.support.pdfs import text_of


@pytest.fixture
def fetch(issued, instructor, run_jobs, monkeypatch):
    monkeypatch.setattr(packing, "CHUNK_BYTES", 4000)

    def ask_and_download(kind, group=""):
        for _ in range(2):
            instructor.post(page_of(issued, "downloads"), {"kind": kind, "group": group})
        run_jobs()
        response = instructor.get(page_of(issued, "download", issued.bundles.get(kind=kind, group=group or None).pk))
        content = b"".join(response.streaming_content)
        assert len(content) == int(response["Content-Length"])
        return content

    return ask_and_download


def test_the_zip_has_each_students_sheet_under_a_safe_name(issued, course, students, fetch, run_jobs):
    (other,) = enroll(course, 1, "../ТЕ/22", surname="../=1+1")
    services.rebuild_sheets(issued)
    roster.remove_student(students[2], course.lead)
    run_jobs()
    archive = ZipFile(BytesIO(fetch("zip")))
    assert len(archive.namelist()) == 3
    assert all(name.count("/") == 1 and ".." not in name for name in archive.namelist())
    assert archive.read("ТЕ-21/02 Ґудзик Саша.pdf") == bytes(issued.sheets.get(enrollment=students[1]).file.content)
    assert len(ZipFile(BytesIO(fetch("zip", other.group_id))).namelist()) == 1


def test_the_pdf_for_printing_is_in_list_order(students, fetch):
    text = text_of(fetch("print"))
    places = [text.index(student.surname) for student in students]
    assert places == sorted(places)


def test_the_key_has_the_answers(students, fetch):
    assert "= 120 W" in text_of(fetch("key"))
    rows = CalamineWorkbook.from_filelike(BytesIO(fetch("key_table"))).get_sheet_by_index(0).to_python()
    assert [row[-2:] for row in rows[-3:]] == [[0.5, 80], [0.25, 120], [0.5, 80]]


def test_nothing_is_packed_while_sheets_wait_or_served_before_it_is_whole(issued, instructor):
    bundle = bundles.request_bundle(issued, "zip", None)
    assert instructor.get(page_of(issued, "download", bundle.pk)).status_code == 404
    assert "hx-get" in instructor.get(page_of(issued, "downloads")).text
    services.rebuild_sheets(issued)
    refused = instructor.post(page_of(issued, "downloads"), {"kind": "zip"}, follow=True)
    assert "Wait until all the sheets are built." in refused.text


def test_a_change_drops_what_is_packed_or_being_packed(issued, fetch):
    fetch("zip")
    reading = bundles.read_chunks(issued.bundles.get())
    next(reading)
    store_stale = packing.pack(bundles.request_bundle(issued, "key", None).pk)
    services.change_rules(issued, {"title": "Renamed"}, issued.course.lead)
    store_stale()
    assert not issued.bundles.exists()
    assert not BundleChunk.objects.exists()
    with pytest.raises(BundleChunk.DoesNotExist):
        next(reading)


def test_a_failed_bundle_shows_its_cause_and_can_be_asked_for_again(issued, instructor, run_jobs, fetch, monkeypatch):
    bundles.request_bundle(issued, "key", None)
    with monkeypatch.context() as patch:
        patch.setattr(packing, "key_pdf", lambda cover, entries: 1 / 0)
        run_jobs(may_fail=True)
    assert "ZeroDivisionError" in instructor.get(page_of(issued, "downloads")).text
    assert fetch("key").startswith(b"%PDF")
