"""What may still change a group's marks, and so is worth a warning before its sheet is closed."""

from django.utils import timezone

from assignments.courses.models import Group
from assignments.grades.models import Dispute, Regrade
from assignments.issuing.models import Assignment
from assignments.issuing.release import course_terms
from assignments.jobs.models import Job
from assignments.jobs.models import State as JobState
from assignments.submissions.models import Attempt, Drawing
from assignments.submissions.tasks import APPLY_TERMS
from problem_bank.text import Text

BEING_MARKED = Text("Спроб, які ще перевіряються: {count}.", "Attempts still being marked: {count}.")
NOT_MARKED = Text("Спроб, які не вдалося перевірити: {count}.", "Attempts that could not be marked: {count}.")
DRAWINGS = Text("Рисунків, які викладач ще не оцінив: {count}.", "Drawings that wait for a mark: {count}.")
DISPUTES = Text("Апеляцій без відповіді: {count}.", "Open disputes: {count}.")
RECOMPUTING = Text("Бали курсу ще перераховуються.", "The course’s marks are still being recomputed.")
STILL_OPEN = Text(
    "Завдань, які ще можна здавати: {count}. Вони вже входять до найбільшої можливої суми балів.",
    "Assignments that can still be handed in: {count}. They already count towards the most possible.",
)


def pending_work(group: Group) -> list[Text]:
    students = group.enrollments.active()
    attempts = Attempt.objects.filter(task__sheet__enrollment__in=students)
    drawings = Drawing.objects.filter(task__sheet__enrollment__in=students, task__item__drawing_points__gt=0)
    disputes = Dispute.objects.filter(attempt__task__sheet__enrollment__in=students)
    counts = {
        BEING_MARKED: attempts.filter(state=Attempt.State.RECEIVED).count(),
        NOT_MARKED: attempts.filter(state=Attempt.State.FAILED).count(),
        DRAWINGS: drawings.filter(points=None).count(),
        DISPUTES: disputes.filter(state=Dispute.State.OPEN).count(),
        RECOMPUTING: _recomputations(group.course_id),
        STILL_OPEN: _open_assignments(group),
    }
    return [warning.format(count=count) for warning, count in counts.items() if count]


def _recomputations(course_id: int) -> int:
    regrades = Regrade.objects.filter(assignment__course=course_id, state=Regrade.State.APPLYING)
    new_terms = Job.objects.of_course(course_id).filter(kind=APPLY_TERMS).exclude(state=JobState.DONE)
    return regrades.count() + new_terms.count()


def _open_assignments(group: Group) -> int:
    assignments = list(Assignment.objects.filter(course=group.course_id, state=Assignment.State.ISSUED))
    students = list(group.enrollments.active().values_list("pk", flat=True))
    everyone, now = course_terms(assignments), timezone.now()
    return sum(
        any(not everyone.of(assignment, student, group.pk).has_closed(now) for student in students)
        for assignment in assignments
    )
