"""Small problems written in a test."""

import yaml

from problem_bank.definitions.library import shipped_books
from problem_bank.definitions.loading import parse_problem
from problem_bank.text import Text


def parse(text):
    return parse_problem(text, "own/problem", Text.same("A book"), shipped_books()["foundations"].find_table)


def problem_with(steps, given=(), **fields):
    """Steps and data are dicts that may leave out their names."""
    document = {
        "title": "A problem",
        "source": {"place": "Task 1"},
        "statement": "Find it.",
        "variants": {"scheme": "generated"},
        "given": [{"name": datum["key"]} | datum for datum in given],
        "steps": [{"name": step["key"]} | step for step in steps],
    }
    return parse(yaml.safe_dump(document | fields, allow_unicode=True))
