from typing import Any

from django.core.management.base import BaseCommand, CommandError

from assignments.accounts.setup import first_run_path


class Command(BaseCommand):
    help = "Print the path of the page that creates the site's first administrator."

    def handle(self, *args: Any, **options: Any) -> None:
        path = first_run_path()
        if path is None:
            raise CommandError("The site already has an administrator. `changepassword USERNAME` sets a new password.")
        self.stdout.write(path)
