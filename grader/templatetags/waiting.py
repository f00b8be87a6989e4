"""Counts of what waits for an instructor's hand, so that it is seen without being looked for."""

from django import template

from assignments.accounts.models import User
from assignments.grades.disputes import disputes_for
from assignments.grades.models import Dispute
from assignments.issuing.models import Assignment
from assignments.submissions.models import Drawing

register = template.Library()


@register.filter
def waiting_disputes(instructor: User) -> int:
    return disputes_for(instructor).filter(state=Dispute.State.OPEN).count()


@register.filter
def waiting_drawings(assignment: Assignment) -> int:
    return Drawing.objects.filter(task__item__assignment=assignment, marked_at=None).count()
