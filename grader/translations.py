"""Compiling translations with no gettext program. The wheel's build hook runs this file too, without Django."""

import logging
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = "locale/*/LC_MESSAGES/django.po"


def catalogues() -> list[Path]:
    apps = ("grader", "problem_bank", "assignments", "assignments/*")
    return sorted(path for app in apps for path in ROOT.glob(f"{app}/{CATALOGUE}"))


def compile_catalogue(source: Path) -> None:
    target = source.with_suffix(".mo")
    if target.exists() and target.stat().st_mtime_ns > source.stat().st_mtime_ns:
        return
    import polib

    # Several processes may start at once, and none may read half a file.
    draft = source.with_suffix(f".{os.getpid()}.mo")
    polib.pofile(str(source)).save_as_mofile(str(draft))
    draft.replace(target)


def refresh_in_checkout() -> None:
    """An installed wheel has its translations compiled already; a checkout follows edits to the .po files."""
    if (ROOT / "manage.py").exists():
        for source in catalogues():
            try:
                compile_catalogue(source)
            except OSError as error:
                logging.getLogger(__name__).warning("%s was not compiled: %s", source, error)
