"""File names made of users' text, fit for a download, a ZIP or a folder on any system."""

import re
from collections.abc import Iterable

from problem_bank.folding import tidy

MAX_STEM_BYTES = 160  # file systems allow 255, and a Cyrillic letter takes two

_UNSAFE = re.compile(r"[^\w .,()№'’ʼ+-]+")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d) *(?:\.|$)", re.IGNORECASE)


def safe_filename(stem: str, extension: str = "") -> str:
    """Keeps letters of any alphabet; never a path, a hidden file, an option or a Windows device."""
    name = _UNSAFE.sub("_", tidy(stem)).encode()[:MAX_STEM_BYTES].decode(errors="ignore")
    name = re.sub(r"\.{2,}", ".", name).lstrip(" ._+-").rstrip(" .") or "file"
    if _DEVICE.match(name):
        name = f"_{name}"
    return f"{name}.{extension.lstrip('.')}" if extension else name


def unique_filenames(stems: Iterable[str], extension: str = "") -> list[str]:
    """Safe names that differ even where case is ignored: a namesake gets `(2)`."""
    names: dict[str, str] = {}
    for stem in stems:
        name = base = safe_filename(stem)
        copies = 1
        while name.casefold() in names:
            copies += 1
            name = f"{base} ({copies})"
        names[name.casefold()] = name
    return [f"{name}.{extension.lstrip('.')}" if extension else name for name in names.values()]
