"""One site on PostgreSQL and Redis, whose workers share no folder with it, while each part is broken in turn."""

import signal
from contextlib import closing
from io import BytesIO
from zipfile import ZipFile

import psycopg
import pytest
from django.db.models import Count
from django.urls import reverse

from assignments.issuing.models import Sheet
from assignments.jobs import broker
from tests.support.assignments import draft_assignment, page_of
from tests.support.factories import make_administrator, make_course
from tests.support.live_class import UNTOUCHED, LiveClass, acknowledges, cookies_of
from tests.support.pdfs import text_of
from tests.support.processes import is_alive, wait_until
from tests.support.services import Redis, held_lock, writes_blocked
from tests.support.site import Site
from tests.support.visitor import Visitor

SHEETS = 300
# The last table that marking writes to: a worker that waits here has its transaction half done.
HISTORY = "submissions_gradechange"
NO_SPACE_FOR_HISTORY = f"""
    CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER no_space BEFORE INSERT ON {HISTORY} EXECUTE FUNCTION no_space()
"""


@pytest.fixture(scope="module")
def redis(tmp_path_factory):
    server = Redis(tmp_path_factory.mktemp("redis"))
    yield server
    server.kill()


@pytest.fixture(scope="module")
def site(tmp_path_factory, postgres, redis):
    services = {"DATABASE_URL": postgres.create_database(), "REDIS_URL": redis.url}
    with closing(Site(tmp_path_factory.mktemp("server"), EMPTY_BANK="1", **services)) as site:
        site.grader = site.start_elsewhere("worker", "--lane=grading")
        site.serve()
        site.start_elsewhere("scheduler")
        yield site


@pytest.fixture
def database(site):
    return site.environment["DATABASE_URL"]


def draft_for_a_big_class():
    course = make_course(students=SHEETS)
    assignment = draft_assignment(course, "foundations/winter-clothing")
    return assignment, cookies_of(course.lead), {each.pk: each.code for each in course.enrollments.all()}


def sheets_in(assignment, state):
    sheets = Sheet.objects.filter(assignment=assignment, state=state).annotate(count=Count("tasks"))
    return dict(sheets.values_list("enrollment", "count"))


def administrators_cookies():
    return cookies_of(make_administrator())


def test_a_worker_killed_in_the_middle_of_300_sheets_loses_none(site, database):
    doomed = site.start_elsewhere("worker", "--lane=bulk")
    others = LiveClass(site, students=1)
    assignment, cookies, codes = site.call(draft_for_a_big_class)
    instructor = Visitor(site.port, cookies)
    instructor.submit(instructor.get(page_of(assignment, "check")).form("/issue/"))
    wait_until(lambda: site.call(sheets_in, assignment, "ready"), "the first sheets are built")

    with writes_blocked(database, "issuing_sheetfile") as wait_for_a_writer:
        wait_for_a_writer()
        others.students[0].answer()
        others.assert_graded_once()  # A stuck bulk job holds up no grade.
        doomed.kill()
    unbuilt = min(site.call(sheets_in, assignment, "waiting"))
    assert instructor.get(f"{page_of(assignment, 'sheet')}?student={unbuilt}").status == 404

    supervisor = site.start_elsewhere("worker", "--concurrency=2")
    site.wait_for_jobs()
    assert site.call(sheets_in, assignment, "ready") == dict.fromkeys(codes, 1)
    assert codes[unbuilt] in text_of(instructor.get(f"{page_of(assignment, 'sheet')}?student={unbuilt}").body)

    instructor.submit(instructor.get(page_of(assignment, "detail")).form("/downloads/"), kind="zip")
    site.wait_for_jobs()
    (link,) = instructor.get(page_of(assignment, "downloads")).links
    with ZipFile(BytesIO(instructor.get(link).body)) as archive:
        pdfs = {archive.read(name) for name in archive.namelist()}
    assert len(pdfs) == SHEETS
    assert all(pdf.startswith(b"%PDF") and pdf.rstrip().endswith(b"%%EOF") for pdf in pdfs)

    wait_until(lambda: len(supervisor.descendants()) == 6, "each lane has a worker with a pool of two")
    workers = supervisor.descendants()
    supervisor.kill()
    wait_until(lambda: not any(map(is_alive, workers)), "the workers and their pools follow their parent")


def test_a_worker_killed_while_it_saves_a_grade(site, database):
    group = LiveClass(site, students=3)
    with writes_blocked(database, HISTORY) as wait_for_a_writer:
        assert all(acknowledges(student.answer()) for student in group.students)
        wait_for_a_writer()
        lease = group.jobs()[0]["lease_until"]
        wait_until(lambda: group.jobs()[0]["lease_until"] > lease, "the living worker renews its lease")
        site.grader.kill()
    site.grader = site.start_elsewhere("worker", "--lane=grading")
    group.assert_graded_once()
    assert group.jobs()[0]["attempts"] > 1


def test_redis_dies_with_a_backlog_and_comes_back_empty(site, database, redis):
    group = LiveClass(site, students=8)
    before, meanwhile = group.students[:5], group.students[5:]
    with writes_blocked(database, HISTORY) as wait_for_a_writer:
        assert all(acknowledges(student.answer()) for student in before)
        wait_for_a_writer()
        assert site.call(broker.depth, "grading") > 0
        redis.kill()
    try:
        wait_until(lambda: group.jobs()[0]["state"] == "done", "the worker ends its job with no Redis to tell")
        assert all(acknowledges(student.answer()) for student in meanwhile)
        assert site.get("/health/")[0] == 503
        assert site.health().items() >= {"database": True, "broker": False}.items()
    finally:
        redis.start()
    group.assert_graded_once()
    wait_until(lambda: site.health()["ok"], "the site is healthy")


def test_a_frozen_redis_keeps_no_student_waiting(site, redis):
    group = LiveClass(site, students=2)
    redis.process.popen.send_signal(signal.SIGSTOP)
    try:
        assert all(acknowledges(student.answer()) for student in group.students)
    finally:
        redis.process.popen.send_signal(signal.SIGCONT)
    group.assert_graded_once()


def test_the_database_drops_a_worker_and_a_student_in_mid_transaction(site, database, postgres):
    group = LiveClass(site, students=2, max_attempts=1)
    first, second = group.students
    with writes_blocked(database, HISTORY) as wait_for_the_worker:
        assert acknowledges(first.answer())
        wait_for_the_worker()
        second_task = f"SELECT FROM issuing_task WHERE id = {second.task_id} FOR UPDATE"
        with held_lock(database, second_task) as wait_for_the_site:
            response = second.begin_answer()
            wait_for_the_site()
            postgres.drop_connections()
            page = response()
    assert (page.status, group.records()[1]) == (503, UNTOUCHED)
    assert acknowledges(second.submit(page.form("token")))
    group.assert_graded_once()


def test_an_answer_sent_while_the_database_is_down_is_handed_back(site, postgres):
    group = LiveClass(site, students=1, max_attempts=1)
    (student,) = group.students
    postgres.stop()
    try:
        page = student.submit(student.answer().form("token"))  # still down at the second try
        assert site.health().items() >= {"ok": False, "database": False}.items()
    finally:
        postgres.start()
    assert page.status == 503
    assert "The site is unavailable for the moment" in page.text
    assert "R 0,5 q 80" in page.text
    assert acknowledges(student.submit(page.form("token")))
    group.assert_graded_once()


def test_a_job_that_outlasts_a_full_disk_is_shown_and_retried(site, database):
    group = LiveClass(site, students=1)
    (student,) = group.students
    with psycopg.connect(database, autocommit=True) as connection:
        connection.execute(NO_SPACE_FOR_HISTORY)
        try:
            student.answer()
            group.wait_for_marks()
        finally:
            connection.execute("DROP FUNCTION no_space CASCADE")
    assert "safely kept, but could not be marked" in student.get(student.path).text

    administrator = Visitor(site.port, site.call(administrators_cookies))
    failed = administrator.get(reverse("jobs:failed"))
    assert "disk space or memory ran out" in failed.text
    retry = failed.form(reverse("jobs:retry", args=[group.jobs()[0]["id"]]))
    administrator.submit(retry)
    assert "Jobs put back in the queue: 0." in administrator.submit(retry).text
    group.assert_graded_once()


def test_forms_sent_at_once_on_the_last_attempt(site):
    LiveClass(site, students=6, max_attempts=1).assert_a_rush_makes_one_attempt_each()
