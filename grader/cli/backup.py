import argparse
from pathlib import Path

from grader.cli.output import print_line, say
from grader.cli.site import django_site
from problem_bank.errors import UserError
from problem_bank.text import Text

SAVED = Text("Копію записано в {path}; рядків: {rows}.", "Saved {rows} rows to {path}.")
NO_FOLDER = Text("Теки {folder} не існує.", "There is no folder {folder}.")
NOT_A_FILE = Text("{path} — не файл. Вкажіть ім’я файлу.", "{path} is not a file. Give a file name.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help=say(Text("ZIP-файл, який буде створено", "the ZIP file to write")))


def run(args: argparse.Namespace) -> int:
    if not args.file.parent.is_dir():
        raise UserError(NO_FOLDER.format(folder=args.file.parent))
    if args.file.exists() and not args.file.is_file():
        raise UserError(NOT_A_FILE.format(path=args.file))
    with django_site():
        from grader.backup.writing import write_backup

        print_line(SAVED.format(rows=write_backup(args.file), path=args.file))
    return 0
