import os
from contextlib import ExitStack, closing

import pytest

from tests.support.browser import launch_chromium, watch_for_faults
from tests.support.processes import PATIENCE_SECONDS
from tests.support.site import Site


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return forbid_skipping_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return forbid_skipping_in_ci((yield))


def forbid_skipping_in_ci(report):
    if os.environ.get("CI") == "true" and report.skipped and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"Nothing may be skipped in CI. {report.longrepr[2]}"
    return report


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


@pytest.fixture(scope="session")
def postgres():
    from tests.support.services import Postgres

    cluster = Postgres()
    yield cluster
    cluster.remove()


@pytest.fixture
def redis_server(tmp_path):
    from tests.support.services import Redis

    server = Redis(tmp_path)
    yield server
    server.kill()


@pytest.fixture
def embedded_site(tmp_path):
    """A site on SQLite with no service, not yet started."""
    with closing(Site(tmp_path / "embedded")) as site:
        yield site


@pytest.fixture
def service_site(tmp_path, postgres, redis_server):
    """A site on an empty PostgreSQL database and its own Redis, not yet started."""
    services = {"DATABASE_URL": postgres.create_database(), "REDIS_URL": redis_server.url}
    with closing(Site(tmp_path / "service", **services)) as site:
        yield site


@pytest.fixture(scope="session")
def browser():
    with launch_chromium() as chromium:
        yield chromium


@pytest.fixture
def new_page(browser):
    """`new_page(**context_options)` opens a page with its own cookies. A script error on it fails the test."""
    faults = []
    with ExitStack() as contexts:

        def open_page(**options):
            page = contexts.enter_context(closing(browser.new_context(**{"locale": "uk-UA", **options}))).new_page()
            page.set_default_timeout(PATIENCE_SECONDS * 1000)
            watch_for_faults(page, faults)
            return page

        yield open_page
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
