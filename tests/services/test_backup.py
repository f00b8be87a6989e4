"""Backups through the real commands, between SQLite and PostgreSQL."""

import json
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from uuid import uuid4
from zipfile import ZipFile

import pytest
from django.apps import apps

from assignments.accounts.models import Department, User
from assignments.department.drafting import frozen
from assignments.department.models import ClosedSheet
from assignments.issuing.models import Assignment, Sheet, SheetFile
from assignments.jobs.models import Job
from assignments.submissions.grading import marking_of
from assignments.submissions.models import Attempt
from grader.backup.restoring import restore_backup
from problem_bank.errors import UserError
from problem_bank.marking.verdicts import Marking
from problem_bank.models import ProblemVersion
from problem_bank.store.versions import definition
from tests.support.factories import make_course
from tests.support.site import Site

MOMENT = datetime(2026, 3, 29, 0, 59, 59, 123456, tzinfo=UTC)
RELEASED_BACKUPS = Path(__file__).with_name("backups")
EVERY_BYTE = bytes(range(256))


def everything():
    return {
        model._meta.label: [
            [bytes(value) if isinstance(value, memoryview) else value for value in row]
            for row in model._base_manager.order_by("pk").values_list()
        ]
        for model in apps.get_models(include_auto_created=True)
    }


def fill():
    course = make_course(students=2)
    User.objects.update(created_at=MOMENT, full_name='Мар’яна "Ґ" 100%s\n')
    assignment = Assignment.objects.create(course=course, title="Робота 1", deadline=MOMENT)
    sheet = Sheet.objects.create(assignment=assignment, enrollment=course.enrollments.first())
    SheetFile.objects.create(sheet=sheet, content=EVERY_BYTE)
    Job.objects.create(kind="example", lane="bulk", claim=uuid4(), payload={"third": 1 / 3, "none": None, "text": "1"})


def stored_work_is_whole():
    """Stored problems open, closed sheets can be read, and attempts mark as they did. Returns how many there are."""
    for version in ProblemVersion.objects.all():
        assert definition(version.pk).steps
    for sheet in ClosedSheet.objects.all():
        assert frozen(sheet).heading.group
    attempts = Attempt.objects.filter(state=Attempt.State.GRADED)
    for attempt in attempts:
        then, now = Marking.from_json(attempt.result), marking_of(attempt.task, attempt.answers)
        assert [step.verdict for step in now.steps.values()] == [step.verdict for step in then.steps.values()]
    return len(attempts)


def add_department():
    return Department.objects.create(name="new").pk


def refusal(path, replace):
    with pytest.raises(UserError) as caught:
        restore_backup(path, replace)
    return str(caught.value)


def edited(source, target, member, edit):
    with ZipFile(source) as original, ZipFile(target, "w") as copy:
        for name in original.namelist():
            content = original.read(name)
            copy.writestr(name, edit(content) if name == member else content)
    return target


def with_future_migration(manifest):
    manifest = json.loads(manifest)
    return json.dumps(manifest | {"migrations": [*manifest["migrations"], ["jobs", "9999_future"]]})


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with closing(Site(tmp_path_factory.mktemp("original"))) as site:
        site.run("restore", max(RELEASED_BACKUPS.glob("*.zip")))
        site.call(fill)
        site.run("backup", site.folder / "backup.zip")
        return site.folder / "backup.zip", site.call(everything)


def check_that_a_refused_restore_changes_nothing(site, archive, tmp_path):
    before = site.call(everything)
    assert "--replace" in site.call(refusal, archive, False)

    cut = tmp_path / "cut.zip"
    cut.write_bytes(archive.read_bytes()[:-100])
    short = edited(archive, tmp_path / "short.zip", "tables/jobs_job.jsonl", lambda rows: b"")
    future = edited(archive, tmp_path / "future.zip", "manifest.json", with_future_migration)
    assert "damaged" in site.call(refusal, cut, True)
    assert "jobs_job" in site.call(refusal, short, True)
    assert "newer version" in site.call(refusal, future, True)
    assert site.call(everything) == before


def test_sqlite_to_postgresql_and_back_and_over_existing_data(original, service_site, embedded_site, tmp_path):
    archive, data = original
    service_site.run("restore", archive)
    assert service_site.call(everything) == data
    service_site.run("backup", tmp_path / "second.zip")
    embedded_site.run("restore", tmp_path / "second.zip")
    assert embedded_site.call(everything) == data
    taken = max(row[0] for row in data["accounts.Department"])
    assert service_site.call(add_department) == embedded_site.call(add_department) == taken + 1

    for site in (service_site, embedded_site):
        check_that_a_refused_restore_changes_nothing(site, archive, tmp_path)
        site.call(restore_backup, archive, True)
        assert site.call(everything) == data


def test_a_backup_of_an_older_schema_is_migrated_on(embedded_site, tmp_path):
    embedded_site.run("migrate", "contenttypes", "0001", "--skip-checks")
    embedded_site.run("backup", tmp_path / "old.zip")
    embedded_site.run("restore", tmp_path / "old.zip")
    assert embedded_site.call(add_department) == 1


def test_the_backup_of_every_release_is_restored(embedded_site):
    """Add one for each release, and never change those that are here."""
    archives = sorted(RELEASED_BACKUPS.glob("*.zip"))
    assert archives
    for path in archives:
        embedded_site.call(restore_backup, path, True)
        with ZipFile(path) as archive:
            users = json.loads(archive.read("manifest.json"))["tables"]["accounts_user"]["rows"]
        restored = embedded_site.call(everything)
        assert len(restored["accounts.User"]) == users > 0
        assert restored["issuing.SheetFile"]
        assert embedded_site.call(stored_work_is_whole) > 1
