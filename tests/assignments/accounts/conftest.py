import pytest


@pytest.fixture(autouse=True)
def _english_site(db, settings):
    settings.LANGUAGE_CODE = "en"
