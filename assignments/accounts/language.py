from django.conf import settings
from django.utils.translation import get_language

from problem_bank.text import Text


def reader_language() -> str:
    return get_language() or settings.LANGUAGE_CODE


def for_reader(words: Text) -> str:
    return words.get(reader_language())
