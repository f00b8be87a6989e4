"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from problem_bank.errors import UserError
from problem_bank.text import Text, join

FAULTS_IN_MESSAGE = 20
_QUOTED_LENGTH = 60


@dataclass(frozen=True, slots=True)
class Fault:
    cause: Text
    row: int | None = None  # counted from 1, as a spreadsheet or an editor shows it
    column: str = ""  # its heading, or its letter where it has none
    sheet: str = ""  # given only when the workbook has several

    @property
    def message(self) -> Text:
        parts = (
            (Text("аркуш «{it}»", "sheet “{it}”"), self.sheet),
            (Text("рядок {it}", "row {it}"), self.row),
            (Text("стовпець «{it}»", "column “{it}”"), self.column),
        )
        place = join([words.format(it=it) for words, it in parts if it], ", ")
        if not place.en:
            return self.cause
        return join([Text(*(words[0].upper() + words[1:] for words in (place.uk, place.en))), self.cause], ". ")


class TableError(UserError):
    """Everything that is wrong with one file. `faults` has it all, and the message has the first few, a line each."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: (fault.sheet, fault.row or 0)))
        lines = [fault.message for fault in self.faults[:FAULTS_IN_MESSAGE]]
        if more := len(self.faults) - len(lines):
            lines.append(Text("Інших помилок: {more}.", "And {more} more.").format(more=more))
        super().__init__(join(lines, "\n"))

    def __reduce__(self) -> tuple[type["TableError"], tuple[tuple[Fault, ...]]]:
        return TableError, (self.faults,)

    @classmethod
    def because(cls, cause: Text, row: int | None = None, sheet: str = "") -> "TableError":
        return cls([Fault(cause, row, sheet=sheet)])


def shortened(text: str) -> str:
    """A cell's text, fit to quote in a one-line message."""
    line = " ".join(text.split())
    return line if len(line) <= _QUOTED_LENGTH else line[:_QUOTED_LENGTH] + "…"
