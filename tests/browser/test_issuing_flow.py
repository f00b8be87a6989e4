"""An instructor on a phone, from an empty course page to the sheets."""

from zipfile import ZipFile

from django.urls import reverse
from playwright.sync_api import expect

from tests.support.bank import own_problem
from tests.support.browser import PHONE, assert_accessible, sign_in_as
from tests.support.factories import make_course


def test_an_instructor_issues_an_assignment_and_downloads_it(new_page, live_server, run_jobs):
    course = make_course(students=3)
    own_problem(course.lead)
    page = new_page(viewport=PHONE)
    page.on("dialog", lambda dialog: dialog.accept())
    sign_in_as(page, course.lead, live_server.url)

    def look_then_press(role, name):
        page.wait_for_load_state()
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        assert_accessible(page)
        page.get_by_role(role, name=name, exact=True).click()

    page.goto(live_server.url + reverse("issuing:new", args=[course.pk]))
    page.get_by_label("Assignment title").fill("Walls")
    page.get_by_label("Deadline", exact=True).fill("2099-04-01T23:59")
    look_then_press("button", "Go on to the problems")
    page.get_by_role("button", name="Add: A wall").click()
    expect(page.get_by_text("Problems chosen: 1")).to_be_visible()
    look_then_press("link", "Go on to the points")
    page.get_by_label("1. Points").fill("12.5")
    look_then_press("button", "Go on to the check")
    expect(page.get_by_text("Heat would flow into the room.")).to_be_visible()
    expect(page.get_by_text("Auditing the problem")).to_be_hidden()
    look_then_press("button", "Issue to 3 students")

    expect(page.get_by_text("Sheets ready: 0 of 3")).to_be_visible()
    run_jobs()
    expect(page.get_by_text("Sheets ready: 3 of 3")).to_be_visible()
    look_then_press("button", "All sheets as a ZIP")
    expect(page.get_by_text("Being prepared")).to_be_visible()
    run_jobs()
    with page.expect_download() as download:
        page.get_by_role("link", name="All sheets as a ZIP").click()
    assert len(ZipFile(download.value.path()).namelist()) == 3
    assert course.assignments.get().items.get().points == 12.5
