"""Background work: regrades, and looking through a class's attempts."""

from dataclasses import asdict

from django.utils import timezone

from assignments.grades.insight.keeping import BUILD_INSIGHT
from assignments.grades.insight.survey import survey
from assignments.grades.models import Insight, Regrade
from assignments.grades.regrading import work
from assignments.grades.regrading.services import APPLY, PLAN, PREVIEW, SWITCH
from assignments.jobs.models import Lane
from assignments.jobs.registry import Save, handler
from problem_bank.text import Text


def _batch_failed(cause: Text, regrade_id: int, task_ids: list[int]) -> None:
    Regrade.objects.filter(pk=regrade_id).update(error=asdict(cause))


def _batch_retried(regrade_id: int, task_ids: list[int]) -> None:
    Regrade.objects.filter(pk=regrade_id).update(error=None)


def _insight_failed(cause: Text, assignment_id: int) -> None:
    Insight.objects.filter(pk=assignment_id).update(pending=False, error=asdict(cause))


handler(PLAN, lane=Lane.BULK, on_failure=work.refuse)(work.plan)
handler(PREVIEW, lane=Lane.BULK, on_failure=work.refuse)(work.preview)
handler(SWITCH, lane=Lane.BULK, on_failure=work.refuse)(work.switch)
handler(APPLY, lane=Lane.BULK, on_failure=_batch_failed, on_retry=_batch_retried)(work.apply)


@handler(BUILD_INSIGHT, lane=Lane.BULK, on_failure=_insight_failed)
def build_insight(assignment_id: int) -> Save:
    as_of, findings = timezone.now(), asdict(survey(assignment_id))
    insight = Insight.objects.filter(pk=assignment_id)
    return lambda: insight.update(pending=False, error=None, findings=findings, built_at=as_of)
