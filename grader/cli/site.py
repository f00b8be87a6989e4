"""Setting Django up, for the commands that need the site."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from grader.cli import output
from problem_bank.errors import UserError
from problem_bank.text import Text

DATABASE_FAULT = Text("Помилка бази даних: {error}", "Database error: {error}")
BAD_SETTING = Text("Помилка в налаштуваннях: {error}", "A setting is wrong: {error}")
UNKNOWN_COMMAND = Text(
    "Невідома команда «{name}»{guess}. Див. «thermograder --help».",
    'Unknown command "{name}"{guess}. See "thermograder --help".',
)
GUESS = Text(" (можливо, «{name}»?)", ' (did you mean "{name}"?)')


@contextmanager
def django_site() -> Iterator[None]:
    """Set Django up, and turn a bad setting or an unreachable database into one line."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.db import OperationalError

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
    try:
        django.setup()
    except (ImproperlyConfigured, ValueError) as error:
        raise UserError(BAD_SETTING.format(error=error)) from error
    try:
        yield
    except OperationalError as error:
        raise UserError(DATABASE_FAULT.format(error=error)) from error


def run_management_command(argv: list[str], own_commands: list[str]) -> int:
    from django.core.management import execute_from_command_line, get_commands
    from django.utils import translation

    with django_site(), translation.override(output.language()):
        name = argv[1]
        if name != "help" and name not in get_commands():
            matches = get_close_matches(name, [*own_commands, *get_commands()], n=1)
            guess = GUESS.format(name=matches[0]) if matches else ""
            raise UserError(UNKNOWN_COMMAND.format(name=name, guess=guess))
        execute_from_command_line(argv)
    return 0
