"""Chromium, driven by Playwright."""

from contextlib import contextmanager
from unittest.mock import patch

from tests.support.processes import PATIENCE_SECONDS, require_program

OFFLINE_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]
PHONE = {"width": 375, "height": 740}


@contextmanager
def launch_chromium():
    from playwright.sync_api import expect, sync_playwright

    path = require_program("chromium")
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    # Playwright keeps an event loop open, which Django would take for asynchronous code.
    with patch.dict("os.environ", DJANGO_ALLOW_ASYNC_UNSAFE="1"), sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=OFFLINE_FLAGS)
        yield browser
        browser.close()


def watch_for_faults(page, faults):
    """Collect script errors, breaches of the content security policy, and the server's own errors."""
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("response", lambda response: response.status == 500 and faults.append(f"500 at {response.url}"))


def assert_accessible(page):
    """The page passes axe's rules, and needs no scrolling sideways."""
    from axe_playwright_python.sync_playwright import Axe

    page.wait_for_load_state()
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], page.url
    results = Axe().run(page)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"


def sign_in_as(page, person, url):
    """Skip the sign-in form, on pytest-django's `live_server`."""
    from tests.support.factories import client_for

    cookies = client_for(person).cookies
    page.context.add_cookies([{"name": name, "value": cookie.value, "url": url} for name, cookie in cookies.items()])


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.click()


def look_then_press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).first.wait_for()
    assert_accessible(page)
    press(page, name, role)
