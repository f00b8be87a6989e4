"""Issuing on PostgreSQL and Redis, with real workers."""

from io import BytesIO
from zipfile import ZipFile

from django.db.models import Count

from assignments.issuing import bundles, services
from assignments.issuing.models import Assignment, Bundle, Sheet
from assignments.issuing.progress import progress_of
from assignments.jobs.models import Job
from tests.support.assignments import draft_assignment, pdf_text
from tests.support.factories import make_course
from tests.support.processes import wait_until

STUDENTS = 300


def issue_to_the_class():
    course = make_course(students=STUDENTS)
    services.issue(draft_assignment(course, "foundations/winter-clothing"), course.lead)


def count_ready():
    return progress_of(Assignment.objects.get()).ready


def ask_for_zip():
    bundles.request_bundle(Assignment.objects.get(), "zip", None)


def outcome():
    tasks_a_sheet = set(Sheet.objects.annotate(n=Count("tasks")).values_list("n", flat=True))
    return tasks_a_sheet, Job.objects.failed().count(), b"".join(bundles.read_chunks(Bundle.objects.get()))


def test_a_killed_worker_loses_no_sheet(service_site):
    site = service_site
    site.run("migrate", "--skip-checks")
    site.call(issue_to_the_class)
    doomed = site.start("worker", "--lane=bulk")
    wait_until(lambda: site.call(count_ready), "the first sheets are built")
    doomed.kill_all()
    assert site.call(count_ready) < STUDENTS

    site.start("scheduler")
    site.start("worker", "--lane=bulk")
    site.wait_for_jobs()
    assert site.call(count_ready) == STUDENTS
    site.call(ask_for_zip)
    site.wait_for_jobs()
    tasks_a_sheet, failed_jobs, packed = site.call(outcome)
    assert (tasks_a_sheet, failed_jobs) == ({1}, 0)
    archive = ZipFile(BytesIO(packed))
    assert len(archive.namelist()) == STUDENTS
    assert all("Домашня робота 1" in pdf_text(archive.read(name)) for name in archive.namelist()[::100])
