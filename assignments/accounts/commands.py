"""The base of management commands that speak the reader's language."""

from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from assignments.accounts.language import for_reader
from problem_bank.text import Text


class SiteCommand(BaseCommand):
    summary: Text

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        self.help = for_reader(self.summary)
        return super().create_parser(prog_name, subcommand, **kwargs)

    def say(self, words: Text) -> None:
        self.stdout.write(for_reader(words))


def add_option(parser: ArgumentParser, name: str, meaning: Text, **options: Any) -> None:
    parser.add_argument(name, help=for_reader(meaning), **options)


def refusal(words: Text) -> CommandError:
    return CommandError(for_reader(words))
