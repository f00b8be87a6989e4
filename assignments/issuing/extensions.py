"""More time, or more attempts, for one student or one group."""

from collections.abc import Mapping
from datetime import datetime

from django.db import transaction

from assignments.accounts.models import User
from assignments.courses.models import Enrollment, Group
from assignments.issuing.models import Assignment, Extension
from assignments.issuing.services import announce, locked, rebuild_sheets
from problem_bank.text import Text

GRANTED = Text("Продовжено строк здачі. {reason}", "An extension was granted. {reason}")
WITHDRAWN = Text("Продовження строку скасовано.", "An extension was withdrawn.")


@transaction.atomic
def grant(
    assignment: Assignment,
    to: Enrollment | Group,
    deadline: datetime,
    by: User,
    extra_attempts: int = 0,
    reason: str = "",
) -> Extension:
    """Replaces an earlier extension of the same student or group."""
    locked(assignment)
    extension, _ = assignment.extensions.update_or_create(
        enrollment=to if isinstance(to, Enrollment) else None,
        group=to if isinstance(to, Group) else None,
        defaults={"deadline": deadline, "extra_attempts": extra_attempts, "reason": reason, "granted_by": by},
    )
    _apply(extension, by, GRANTED.format(reason=reason))
    return extension


@transaction.atomic
def withdraw(extension: Extension, by: User) -> None:
    locked(extension.assignment)
    extension.delete()
    _apply(extension, by, WITHDRAWN)


def carry_over(assignment: Assignment, former_groups: Mapping[int, int]) -> None:
    """A group's extension becomes the own of each student who moves out, or work sent in time would turn late."""
    of_groups = {each.group_id: each for each in assignment.extensions.exclude(group=None)}
    for student_id, group_id in former_groups.items():
        if shared := of_groups.get(group_id):
            own = assignment.extensions.filter(enrollment=student_id).first() or Extension(
                assignment=assignment,
                enrollment_id=student_id,
                deadline=shared.deadline,
                reason=shared.reason,
                granted_by_id=shared.granted_by_id,
            )
            own.deadline = max(own.deadline, shared.deadline)
            own.extra_attempts = max(own.extra_attempts, shared.extra_attempts)
            own.save()


def _apply(extension: Extension, by: User, why: Text) -> None:
    if extension.enrollment_id:
        students = [extension.enrollment_id]
    else:
        students = list(Enrollment.objects.filter(group=extension.group_id).values_list("pk", flat=True))
    rebuild_sheets(extension.assignment, students)
    announce(extension.assignment, students, by, why)
