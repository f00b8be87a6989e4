from django.http import HttpResponse
from django.urls import include, path

urlpatterns = [path("forgotten/", lambda request: HttpResponse("secret")), path("", include("grader.urls"))]


def test_a_view_with_no_guard_is_closed_to_strangers(client, settings):
    settings.ROOT_URLCONF = __name__
    assert client.get("/forgotten/").url == "/sign-in/?next=/forgotten/"


def test_public_pages_and_static_files_stay_open(client):
    pages = ["/", "/sign-in/", "/activate/", "/static/site/site.css"]
    responses = [client.get(page) for page in pages]
    assert [response.status_code for response in responses] == [200] * len(pages)
    assert b"--brand" in responses[-1].getvalue()
    assert client.get("/health/").json()["database"]
