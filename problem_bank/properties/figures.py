"""Numbers as a book prints them, and the record of one that it prints wrongly."""

import re
from dataclasses import dataclass
from decimal import Decimal

from problem_bank.text import Text

BLANKS = ("", "-", "–", "—")
_FIGURE = re.compile(r"[-+]?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})([eE][-+]?\d{1,2})?")


def _decimal(printed: str) -> Decimal | None:
    plain = printed.strip().replace(",", ".").replace("−", "-").replace(" ", "")
    return Decimal(plain) if _FIGURE.fullmatch(plain) else None


def figure(printed: str) -> float | None:
    """The value of `0,747` or `2.49e-7`; None for a blank or a word."""
    number = _decimal(printed)
    return None if number is None else float(number)


def last_place(printed: str) -> float:
    """What the last printed digit is worth: 0.001 for `0,747`."""
    number = _decimal(printed)
    return 0.0 if number is None else 10.0 ** int(number.as_tuple().exponent)


@dataclass(frozen=True, slots=True)
class Erratum:
    """A recorded correction. `printed` and `corrected` are figures in the book's own scale, where it has any."""

    id: str
    where: Text
    reason: Text
    printed: str | None = None
    corrected: str | None = None

    @property
    def explanation(self) -> Text:
        if self.printed is None or self.corrected is None:
            return Text.same("{where}: {reason}").format(where=self.where, reason=self.reason)
        return Text(
            "{where}: надруковано {printed}, має бути {corrected}. {reason}",
            "{where}: {printed} is printed for {corrected}. {reason}",
        ).format(
            where=self.where,
            printed=local_figure(self.printed),
            corrected=local_figure(self.corrected),
            reason=self.reason,
        )


def local_figure(printed: str) -> Text:
    if figure(printed) is None:
        return Text.same(printed)
    return Text(printed.replace(".", ","), printed.replace(",", "."))
