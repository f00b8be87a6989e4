from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from assignments.jobs.models import Job, State
from assignments.jobs.runner import STORAGE_FAULT
from tests.support.browser import PHONE, assert_accessible, sign_in_as
from tests.support.factories import make_administrator


def test_an_administrator_retries_a_failed_job_on_a_phone(live_server, new_page):
    cause = STORAGE_FAULT.format(error="OSError")
    trace = f'File "{"/very-long-path" * 12}.py", line 1\nOSError: No space left on device'
    failure = {"state": State.FAILED, "finished_at": timezone.now(), "cause_uk": cause.uk, "traceback": trace}
    Job.objects.create(kind="build_sheet", lane="bulk", payload={"sheet_id": 12}, **failure)
    page = new_page(viewport=PHONE)
    sign_in_as(page, make_administrator(language="uk"), live_server.url)
    page.goto(live_server.url + reverse("jobs:failed"))
    expect(page.get_by_text(cause.uk)).to_be_visible()
    page.get_by_text("Технічні подробиці").click()
    assert_accessible(page)
    page.get_by_role("button", name="Повторити", exact=True).click()
    expect(page.get_by_role("status")).to_contain_text("Повернуто в чергу робіт: 1")
    assert Job.objects.get().state == State.WAITING
