import pytest


@pytest.fixture
def run_jobs(db):
    """`run_jobs()` does every queued job in this process. A failed job fails the test, unless `may_fail=True`."""
    from assignments.jobs.models import Job, State
    from assignments.jobs.runner import run_waiting

    def run(may_fail=False):
        failed_before = set(Job.objects.failed().values_list("pk", flat=True))
        count = run_waiting()
        if not may_fail:
            for job in Job.objects.exclude(state=State.DONE).exclude(pk__in=failed_before):
                pytest.fail(f"{job} did not finish: {job.cause_en}\n{job.traceback}")
        return count

    return run
