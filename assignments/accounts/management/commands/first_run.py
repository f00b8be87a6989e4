from typing import Any

from assignments.accounts.commands import SiteCommand, refusal
from assignments.accounts.setup import first_run_path
from problem_bank.text import Text

HAS_ADMINISTRATOR = Text(
    "Сайт уже має адміністратора. Новий пароль задає команда `changepassword ІМ’Я`.",
    "The site already has an administrator. `changepassword USERNAME` sets a new password.",
)


class Command(SiteCommand):
    summary = Text(
        "Вивести шлях до сторінки, на якій створюють першого адміністратора сайту.",
        "Print the path of the page that creates the site's first administrator.",
    )

    def handle(self, *args: Any, **options: Any) -> None:
        path = first_run_path()
        if path is None:
            raise refusal(HAS_ADMINISTRATOR)
        self.stdout.write(path)
