import errno
from unittest.mock import patch

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError
from django.urls import reverse

from tests.support.factories import client_for, make_instructor
from tests.support.visitor import Page

pytestmark = pytest.mark.django_db
TOKEN = {"csrfmiddlewaretoken": "t" * 32}


def failing_post(error, fields):
    client = client_for(make_instructor())
    client.raise_request_exception = False
    with patch("django.contrib.auth.get_user", side_effect=error):
        response = client.post(reverse("courses:new"), fields)
    assert "no-store" in response["Cache-Control"]
    return Page("", response.status_code, response.content)


@pytest.mark.parametrize(
    ("error", "status", "heading"),
    [
        (OperationalError(), 503, "The site is unavailable"),
        (OSError(errno.ENOSPC, "No space"), 503, "The site is unavailable"),
        (ZeroDivisionError(), 500, "Something went wrong"),
    ],
)
def test_what_was_typed_is_shown_as_text_and_can_be_sent_again(error, status, heading):
    fields = TOKEN | {"title": '"><b>Теплотехніка</b>\nдругий рядок'}
    page = failing_post(error, fields)
    assert (page.status, page.form("title").fields) == (status, fields)
    assert heading in page.text
    assert '"><b>Теплотехніка</b> другий рядок' in page.text


def test_a_file_is_asked_for_again():
    page = failing_post(OperationalError(), TOKEN | {"file": SimpleUploadedFile("answers.csv", b"R;1")})
    assert "file" in page.form("file").fields
    assert "Choose the file again" in page.text


def test_a_password_is_never_written_into_the_page():
    page = failing_post(OperationalError(), TOKEN | {"new_password1": "kettle-and-steam"})
    assert (page.forms, b"kettle" in page.body) == ([], False)


def test_a_form_with_no_csrf_token_is_not_offered_again():
    assert failing_post(OperationalError(), {"title": "forged"}).forms == []
