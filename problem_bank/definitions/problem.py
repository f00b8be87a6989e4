"""A problem: one self-contained document, from which everything else about it is read off."""

from enum import StrEnum
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from problem_bank.definitions.examples import Example, Note
from problem_bank.definitions.pictures import Diagram, Schematic
from problem_bank.definitions.quantities import Given, Quantity, Step
from problem_bank.properties.tables import Table
from problem_bank.schema import Model, Words
from problem_bank.text import Text

FORMAT_VERSION = 1
MAX_QUANTITIES = 200

TOPICS = {
    "state": Text("Параметри стану", "Pressure, temperature and state"),
    "first-law": Text("Перший закон термодинаміки", "The first law"),
    "heat-capacity": Text("Теплоємність", "Heat capacity"),
    "gas-processes": Text("Процеси ідеального газу", "Ideal-gas processes"),
    "mixtures": Text("Газові суміші", "Gas mixtures"),
    "steam": Text("Водяна пара", "Steam"),
    "humid-air": Text("Вологе повітря", "Humid air"),
    "flow": Text("Витікання і дроселювання", "Nozzles and throttling"),
    "conduction": Text("Теплопровідність і теплопередача", "Conduction and walls"),
    "transient": Text("Нестаціонарна теплопровідність", "Transient conduction"),
    "convection": Text("Конвекція і конденсація", "Convection and condensation"),
    "radiation": Text("Випромінювання", "Radiation"),
    "exchangers": Text("Теплообмінні апарати", "Heat exchangers"),
    "cycles": Text("Цикли теплових двигунів", "Power cycles"),
    "compressors": Text("Компресори", "Compressors"),
    "refrigeration": Text("Холодильні машини", "Refrigeration"),
    "heat-supply": Text("Теплопостачання і гідравліка", "Heat supply and hydraulics"),
    "combustion": Text("Паливо, горіння і котли", "Fuel, combustion and boilers"),
    "other": Text("Інше", "Other"),
}


class Scheme(StrEnum):
    TWO_DIGITS = "two-digits"
    ROW = "row"
    LIST_NUMBER = "list-number"
    GENERATED = "generated"


class VariantTable(Model):
    """Its first column is the digit or the row's number, and each other column is a datum's key."""

    table: Table
    by: Literal["second-last", "last", "row"] = "row"


class Variants(Model):
    scheme: Scheme
    tables: tuple[VariantTable, ...] = Field((), max_length=8)
    where: tuple[str, ...] = Field((), max_length=20)  # conditions that generated data must meet


class Paragraph(Model):
    text: Words
    when: str | None = None


def _paragraph(written: Any) -> Any:
    return written if isinstance(written, dict) and "text" in written else {"text": written}


def _paragraphs(written: Any) -> Any:
    return [_paragraph(part) for part in (written if isinstance(written, list | tuple) else [written])]


Paragraphs = Annotated[tuple[Paragraph, ...], BeforeValidator(_paragraphs)]


class Requirement(Model):
    """Where `that` is false, the variant is unsolvable."""

    that: str
    reason: Words


class Caution(Model):
    """Where `when` is true, the variant can be solved but is unsound, and the audit says so."""

    when: str
    note: Words


class Origin(Model):
    book: Words  # how the book is credited
    place: Words


class Problem(Model):
    format: Annotated[int, Field(ge=1, le=FORMAT_VERSION)] = FORMAT_VERSION
    id: str
    title: Words
    topic: str = "other"
    source: Origin
    statement: Paragraphs
    method: Paragraphs = ()
    drawing: Words | None = None  # what the book asks the student to draw
    schematic: Schematic | None = None
    tables: tuple[Table, ...] = Field((), max_length=20)
    variants: Variants
    given: tuple[Given, ...] = Field(max_length=MAX_QUANTITIES)
    steps: tuple[Step, ...] = Field(min_length=1, max_length=MAX_QUANTITIES)
    requires: tuple[Requirement, ...] = Field((), max_length=20)
    checks: tuple[str, ...] = Field((), max_length=40)  # balances and limits that every solution must meet
    cautions: tuple[Caution, ...] = Field((), max_length=20)
    diagrams: tuple[Diagram, ...] = Field((), max_length=4)
    examples: tuple[Example, ...] = Field((), max_length=100)
    notes: tuple[Note, ...] = ()

    def __eq__(self, other: object) -> bool:
        """By its fields alone: pydantic would compare the cached solutions too, and they lead back to the problem."""
        fields = Problem.model_fields
        return self is other or (
            isinstance(other, Problem) and all(getattr(self, name) == getattr(other, name) for name in fields)
        )

    @property
    def book(self) -> str:
        return self.id.partition("/")[0]

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {quantity.key: quantity for quantity in (*self.given, *self.steps)}

    @cached_property
    def steps_by_key(self) -> dict[str, Step]:
        return {step.key: step for step in self.steps}

    @cached_property
    def tables_by_name(self) -> dict[str, Table]:
        return {table.name: table for table in self.tables}

    @cached_property
    def drawn(self) -> dict[str, Any]:
        """Room for the variants that have been worked out so far."""
        return {}

    @cached_property
    def worked(self) -> dict[object, Any]:
        """Room for the reference passes that marking has made so far."""
        return {}

    def to_document(self) -> dict[str, Any]:
        """Plain JSON that `Problem.model_validate` reads back: what a stored version holds."""
        return self.model_dump(mode="json")
