"""The last minute before a deadline: 300 students submit while another course's sheets keep a worker busy."""

import random
import re
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
from django.urls import reverse
from django.utils import timezone

from assignments.issuing import services
from assignments.issuing.models import BuildState, Sheet
from assignments.jobs.models import Job, Lane
from assignments.submissions.locking import tasks_in_full
from assignments.submissions.models import Attempt, Grade
from tests.benchmarks.courses import answers_for, course_of, foundations, settle
from tests.benchmarks.figures import Figure, under
from tests.benchmarks.visitor import Visitor
from tests.support.assignments import draft_assignment, issued_assignment
from tests.support.attempts import as_form
from tests.support.processes import PATIENCE_SECONDS, wait_until

STUDENTS, SECONDS, SHEETS = 300, 60, 3000
LOW_BACKLOG = 50  # jobs; below this, another 3,000 sheets are issued
POLLING = re.compile(r'hx-get="([^"]+/results/)" hx-trigger="every (\d+)(ms|s)"')
VERDICTS = 'class="verdicts"'


class Student:
    def __init__(self, site, task, chance):
        self.visitor, self.path = Visitor(site, task.sheet.enrollment), reverse("submissions:task", args=[task.pk])
        self.form, self.moment = as_form(answers_for(task, chance)), chance.uniform(0, SECONDS)
        self.visitor.get(self.path)

    def submit(self, start):
        """Seconds until the verdicts are on the page, which is polled just as it asks to be."""
        time.sleep(max(0, start + self.moment - time.monotonic()))
        page = self.visitor.post(self.path, self.form).decode()
        while polling := POLLING.search(page):
            assert time.monotonic() - start < SECONDS + PATIENCE_SECONDS, f"{self.path} was never marked"
            time.sleep(int(polling[2]) / (1000 if polling[3] == "ms" else 1))
            page = self.visitor.get(polling[1]).decode()
        assert VERDICTS in page, f"{self.path} shows no verdicts"
        return time.monotonic() - start - self.moment


def keep_building(course, until):
    """Issues to the course again whenever the bulk lane runs low."""
    while not until():
        backlog = Job.objects.unfinished().filter(lane=Lane.BULK)
        assert backlog.exists(), "The bulk worker ran out of sheets"
        if backlog.count() < LOW_BACKLOG and not backlog.filter(kind=services.PREPARE_SHEETS).exists():
            services.issue(draft_assignment(course, *foundations()), course.lead)
        time.sleep(0.5)


def processor_seconds(*processes):
    return [sum(psutil.Process(process.popen.pid).cpu_times()[:2]) for process in processes]


def measure(site):
    chance, other_course = random.Random(STUDENTS), course_of(SHEETS)
    assignment = issued_assignment(course_of(STUDENTS), *foundations())
    tasks = tasks_in_full().filter(item__assignment=assignment).order_by("sheet", "item")
    problems = assignment.items.count()
    chosen = [task for index, task in enumerate(tasks) if index % problems == index // problems % problems]
    students = [Student(site, task, chance) for task in chosen]
    settle()
    built = Sheet.objects.filter(assignment__course=other_course, state=BuildState.READY)
    with site.workers("grading", "bulk") as (grader, _), ThreadPoolExecutor(STUDENTS) as browsers:
        services.issue(draft_assignment(other_course, *foundations()), other_course.lead)
        wait_until(built.exists, "sheets are being built")
        since, start, spent = timezone.now(), time.monotonic(), processor_seconds(site.server, grader)
        visits = [browsers.submit(student.submit, start) for student in students]
        keep_building(other_course, until=lambda: all(visit.done() for visit in visits))
        meanwhile = built.filter(built_at__gt=since).count()
        web, grading = (now - then for now, then in zip(processor_seconds(site.server, grader), spent, strict=True))
    errors = [error for visit in visits if (error := visit.exception())]
    for error in errors:
        print(repr(error), file=sys.stderr)
    waits = [visit.result() for visit in visits if not visit.exception()]
    lost = STUDENTS - Grade.objects.filter(task__in=chosen, attempt__state=Attempt.State.GRADED).count()
    faults = len(errors) + Job.objects.failed().count()
    yield Figure(
        "Deadline, 300 submit in a minute", f"{faults} errors, {lost} lost", "none of either", not faults and not lost
    )
    yield under("Deadline: from sending to feedback, 95 %", statistics.quantiles(waits, n=20)[-1], 2, "s", 2)
    yield Figure("Deadline: the median and the longest wait", f"{statistics.median(waits):.2f} and {max(waits):.2f} s")
    yield Figure("Deadline: sheets built in that minute", f"{meanwhile:,}")
    cost = f"web {1000 * web / STUDENTS:.0f} ms, grading worker {1000 * grading / STUDENTS:.0f} ms"
    yield Figure("Deadline: processor time a submission", cost)
