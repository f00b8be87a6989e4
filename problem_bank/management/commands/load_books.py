from typing import Any

from django.core.management.base import BaseCommand

from problem_bank.store.shipped import load_books


class Command(BaseCommand):
    help = "Load the shipped books into the database. A problem that has changed gets a new version."

    def handle(self, *args: Any, **options: Any) -> None:
        count = load_books()
        if options["verbosity"]:
            self.stdout.write(f"New versions of problems: {count}.")
