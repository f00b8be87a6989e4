"""A regrade of 10,000 submissions under a new share for carried errors: its preview, and then the regrade itself."""

from assignments.grades.models import Regrade
from assignments.grades.regrading import services
from assignments.submissions.models import Attempt, GradeChange
from tests.benchmarks.courses import course_of, hand_in, settle, versions
from tests.benchmarks.figures import Figure, timed
from tests.support.assignments import issued_assignment

STUDENTS = 2500
PROBLEMS = (  # 9, 10, 10 and 11 steps
    "foundations/condenser",
    "problembook/rankine-inlet-pressure",
    "problembook/constant-volume-turbine",
    "problembook/dual-cycle",
)


def measure(site):
    course = course_of(STUDENTS)
    assignment = issued_assignment(course, *versions(*PROBLEMS))
    hand_in(assignment)
    settle()
    with site.workers("bulk"):
        regrade = services.preview_assignment(assignment, 80, course.lead, "A larger share for carried errors")
        preview = timed(site.finish_jobs)
        services.apply(regrade, course.lead)
        applying = timed(site.finish_jobs)
    regrade.refresh_from_db()
    assert regrade.state == Regrade.State.APPLIED
    assert GradeChange.objects.filter(cause=GradeChange.Cause.REGRADE).count() == regrade.changes.count() > 0
    regraded = Attempt.objects.filter(graded_at__gt=regrade.started_at).count()
    yield Figure(
        f"Regrading {regraded:,}, preview and apply, one worker",
        f"{preview:.1f} + {applying:.1f} = {preview + applying:.1f} s",
        "under 30 s",
        preview + applying < 30,
    )
