"""Regrades and paper answers that meet other work in the database. Each runs inside a site, through `Site.call`."""

import time
from functools import partial

from django.utils import timezone

from assignments.grades.paper import recording
from assignments.grades.paper.reading import read_papers
from assignments.grades.regrading import services
from assignments.jobs import runner
from assignments.jobs.models import Job
from assignments.submissions import ledger
from assignments.submissions.models import Attempt, Upload
from tests.support.assignments import issued_assignment, task_of
from tests.support.attempts import RIGHT, submit
from tests.support.bank import own_problem
from tests.support.factories import make_course
from tests.support.grades import SIX_WALLS, WRONG_KEY, points_of
from tests.support.races import PAUSE_SECONDS, at_once, pausing_after


def _run(course, *kinds):
    for kind in kinds:
        for job_id in Job.objects.of_course(course.pk).due().filter(kind=kind).values_list("pk", flat=True):
            runner.run(job_id)


def regrade_while_an_attempt_is_marked():
    """The attempt comes after the preview, and its mark by the old key is being stored as the regrade is applied."""
    course = make_course(students=1)
    assignment = issued_assignment(course, own_problem(course.lead, WRONG_KEY))
    corrected = own_problem(course.lead, SIX_WALLS)
    regrade = services.preview_item(assignment.items.get(), corrected.pk, {}, course.lead, "The key")
    _run(course, services.PLAN)
    submit(task_of(assignment, course.enrollments.get()), RIGHT)

    def apply():
        time.sleep(PAUSE_SECONDS / 3)
        services.apply(regrade, course.lead)
        _run(course, services.SWITCH, services.APPLY)

    with pausing_after(ledger, "earned_by_task"):
        at_once(partial(_run, course, "grade_attempt"), apply, apply)
    regrade.refresh_from_db()
    return points_of(assignment), regrade.state


def confirm_papers_twice_at_once():
    course = make_course(students=1)
    assignment = issued_assignment(course)
    content = f"code;R;q\n{course.enrollments.get().code};0,5;80\n".encode()
    file = Upload.objects.create(name="answers.csv", content=content, uploaded_by=course.lead)
    confirm = partial(recording.record, read_papers(content, assignment), file, course.lead, timezone.now(), False)
    with pausing_after(recording, "intakes"):
        counts = at_once(confirm, confirm)
    return sorted(counts), Attempt.objects.filter(upload=file).count()
