import pytest
from django.template.loader import render_to_string
from django.urls import URLResolver, get_resolver, reverse
from django.utils import translation


def routes(patterns):
    for pattern in patterns:
        yield from routes(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern]


def test_every_view_says_who_may_open_it():
    silent = [
        route.lookup_str
        for route in routes(get_resolver().url_patterns)
        if not hasattr(route.callback, "roles") and getattr(route.callback, "login_required", True)
    ]
    assert silent == []


def test_an_expired_session_reloads_the_whole_page_for_htmx(client):
    assert client.get(reverse("courses:list"), headers={"HX-Request": "true"})["HX-Refresh"] == "true"


@pytest.mark.parametrize("code", ["400", "403", "403_csrf", "404", "429", "500"])
def test_error_pages_need_no_request_and_no_database(code):
    with translation.override("uk"):
        assert "На головну" in render_to_string(f"{code}.html")
