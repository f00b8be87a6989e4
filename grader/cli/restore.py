import argparse
from pathlib import Path

from grader.cli.output import print_line, say
from grader.cli.site import django_site
from problem_bank.text import Text

RESTORED = Text("Дані відновлено з {path}; рядків: {rows}.", "Restored {rows} rows from {path}.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=say(Text("файл резервної копії", "the backup file")))
    replace = Text("стерти дані, які вже є в базі", "erase the data that the database already holds")
    parser.add_argument("--replace", action="store_true", help=say(replace))


def run(args: argparse.Namespace) -> int:
    with django_site():
        from grader.backup.restoring import restore_backup

        print_line(RESTORED.format(rows=restore_backup(args.file, args.replace), path=args.file))
    return 0
