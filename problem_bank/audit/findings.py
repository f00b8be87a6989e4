"""What the audit finds: one root error of a book, with its proof and all that it touches."""

from enum import StrEnum
from typing import Any

from problem_bank.schema import Model, Words
from problem_bank.text import Text


class Kind(StrEnum):
    EXAMPLE = "example"
    OTHER_DATA = "other-data"
    CONSTANT = "constant"
    STATEMENT = "statement"
    TABLE_CELL = "table-cell"
    TABLE_ROW = "table-row"
    TABLE_COLUMN = "table-column"
    OLD_DATA = "old-data"
    IMPOSSIBLE_VARIANT = "impossible-variant"
    UNSOUND_VARIANT = "unsound-variant"
    OUT_OF_RANGE = "out-of-range"
    BEYOND_TABLE = "beyond-table"
    NOTE = "note"

    @property
    def label(self) -> Text:
        return _LABELS[self]


_LABELS = {
    Kind.EXAMPLE: Text("Помилка в розв’язаному прикладі", "Error in a worked example"),
    Kind.OTHER_DATA: Text("Розв’язок бере інші дані", "The solution uses other data"),
    Kind.CONSTANT: Text("Хибне число в тексті", "Wrong number in the text"),
    Kind.STATEMENT: Text("Помилка в умові чи вказівках", "Error in a statement or an instruction"),
    Kind.TABLE_CELL: Text("Друкарська помилка в таблиці", "Misprint in a table"),
    Kind.TABLE_ROW: Text("Зсунуті значення в таблиці", "Shifted values in a table"),
    Kind.TABLE_COLUMN: Text("Хибна одиниця чи назва стовпця", "Wrong unit or label of a column"),
    Kind.OLD_DATA: Text("Застарілі дані", "Old data"),
    Kind.IMPOSSIBLE_VARIANT: Text("Неможливий варіант", "Impossible variant"),
    Kind.UNSOUND_VARIANT: Text("Фізично сумнівний варіант", "Unsound variant"),
    Kind.OUT_OF_RANGE: Text("Формула поза межами застосування", "Correlation outside its range"),
    Kind.BEYOND_TABLE: Text("Значення поза таблицею", "Value beyond the book’s table"),
    Kind.NOTE: Text("Зауваження до тексту", "Note on the prose"),
}


class Inherited(Model):
    """A printed value that is wrong only because the root error above it is."""

    id: str
    where: Words
    printed: float
    expected: float | None
    unit: str = ""


class Affected(Model):
    problem: str
    variants: tuple[str, ...] = ()  # none where it touches the problem but no variant's numbers


class Finding(Model):
    """`printed` and `expected` are in the book's own scale, in which 1 stands for `scale` times `unit`."""

    id: str  # an erratum's id, where a recorded correction mends the same thing
    book: str
    where: Words
    kind: Kind
    explanation: Words
    printed: float | None = None
    expected: float | None = None
    unit: str = ""
    scale: float = 1.0
    figure: str | None = None  # `printed` with the book's own digits
    mending: str | None = None  # the likeliest true figure, written as the book would
    inherited: tuple[Inherited, ...] = ()
    affected: tuple[Affected, ...] = ()
    recorded: bool = False  # the book's data hold a correction for it

    @property
    def problems(self) -> list[str]:
        return [each.problem for each in self.affected]

    @property
    def in_example(self) -> bool:
        return self.kind in (Kind.EXAMPLE, Kind.OTHER_DATA)

    @property
    def followed(self) -> bool:
        """The key follows its recorded correction. No key rests on a worked example."""
        return self.recorded and not self.in_example

    @property
    def mendable(self) -> bool:
        """An error of a table that the key would follow, had the table a correction for it."""
        return not self.recorded and self.kind in (Kind.TABLE_CELL, Kind.TABLE_ROW, Kind.TABLE_COLUMN)

    @property
    def may_meet_students(self) -> bool:
        """A table may serve other books too, so its findings count even where they affect no variant here."""
        numbered = any(name.isdigit() for each in self.affected for name in each.variants)
        return numbered or self.followed or self.mendable or self.kind is Kind.OLD_DATA

    def touches(self, problem: str, variant: str) -> bool:
        return any(each.problem == problem and variant in each.variants for each in self.affected)

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    @classmethod
    def from_json(cls, written: dict[str, Any]) -> "Finding":
        return cls.model_validate(written)
