"""Marked-up text as HTML."""

from html import escape

from problem_bank.definitions.markup import Level, runs

_TAGS = {Level.BASE: "{}", Level.SUB: "<sub>{}</sub>", Level.SUPER: "<sup>{}</sup>"}


def marked_html(marked: str) -> str:
    """Safe to put in a page: everything is escaped, and scripts are the only tags."""
    return "".join(_TAGS[run.level].format(escape(run.text)) for run in runs(marked))
