"""Sorting by the Ukrainian alphabet, whatever the locale of the machine or the database."""

import re
import unicodedata
from functools import lru_cache

from problem_bank.folding import plain

# Russian letters stand where Russian has them, and Latin names follow Cyrillic ones.
_ALPHABET = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюяabcdefghijklmnopqrstuvwxyz"
_RANKS = {letter: rank for rank, letter in enumerate(_ALPHABET)}
_AS_CYRILLIC = str.maketrans("abcehikmoptxyï", "авсенікмортхуї")
_BREAK, _NUMBER, _LETTER, _OTHER_LETTER = range(4)


@lru_cache(maxsize=8192)  # a gradebook sorts the same names for every page
def sort_key(text: str) -> tuple[tuple[tuple[int, int], ...], str]:
    """Case and apostrophes do not count, a shorter surname comes first, and group КН-9 precedes КН-10."""
    weights: list[tuple[int, int]] = []
    for word in re.findall(r"\d{1,18}|[^\W\d_]+", plain(text).lower().replace("'", "")):
        if word.isdecimal():
            weights.append((_NUMBER, int(word)))
        else:
            # A Latin i inside a Cyrillic word is a slip of the keyboard.
            weights += map(_weight, word.translate(_AS_CYRILLIC) if re.search("[а-яґєії]", word) else word)
        weights.append((_BREAK, 0))
    return tuple(weights), text


def _weight(letter: str) -> tuple[int, int]:
    base = letter if letter in _RANKS else unicodedata.normalize("NFD", letter)[0]
    return (_LETTER, _RANKS[base]) if base in _RANKS else (_OTHER_LETTER, ord(base))
