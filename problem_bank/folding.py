"""One spelling for characters that people cannot tell apart on a screen."""

import unicodedata

APOSTROPHES = "'’‘ʼʹ`´′‛＇ꞌ"
DASHES = "-‐‑‒–—―−˗⁃﹘﹣－➖⸺⸻─ー֊"

# Applied to lower-case text, so it also holds the pairs that look alike only as capitals: В and B, Н and H.
LOOK_ALIKES = str.maketrans("авсеёніјкморѕтухοκμ", "abceehijkmopstyxokµ")
_PUNCTUATION = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(DASHES, "-"))


def tidy(text: str) -> str:
    """Drop invisible characters, turn every run of white space into one space, and trim."""
    if not text.isprintable():
        text = "".join(char for char in text if char.isspace() or unicodedata.category(char) not in ("Cf", "Cc"))
    return unicodedata.normalize("NFC", " ".join(text.split()))


def uniform(text: str) -> str:
    """Tidy text with one kind of dash and one kind of apostrophe."""
    return tidy(text).translate(_PUNCTUATION)


def plain(text: str) -> str:
    """Uniform text with ordinary digits and letters in place of wide, raised or joined ones."""
    return unicodedata.normalize("NFKC", uniform(text))


def fold(text: str) -> str:
    """A key for comparing words, never for showing them: blind to case and to Cyrillic letters that look Latin."""
    return plain(text).casefold().translate(LOOK_ALIKES)
