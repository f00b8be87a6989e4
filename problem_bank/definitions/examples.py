"""What a book prints in its worked examples and its text, kept exactly as printed for the audit."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from problem_bank.definitions.quantities import Datum
from problem_bank.properties.figures import figure
from problem_bank.schema import Model, SchemaError, Unit, Words
from problem_bank.text import Text


class Figure(Model):
    """A printed number, with the digits that the book gives. `corrected` and `reason` record a root error."""

    printed: str
    unit: Unit | None = None  # where the book's is not the key's
    chart: bool = False
    corrected: str | None = None  # in the same unit as `printed`
    reason: Words | None = None

    @model_validator(mode="after")
    def _correction_has_a_reason(self) -> Self:
        if (self.corrected is None) != (self.reason is None):
            raise SchemaError(
                Text("Поля corrected і reason задають разом.", "The fields corrected and reason go together.")
            )
        return self


class Arithmetic(Figure):
    """A printed line whose numbers can be checked by themselves: a substitution, or a constant of the text."""

    formula: str  # of numbers and solver functions; its result is compared with `printed` as it stands
    what: Words
    key: str | None = None  # the step that the line works out, if any
    place: Words | None = None

    @model_validator(mode="after")
    def _is_a_number(self) -> Self:
        if figure(self.printed) is None:
            raise SchemaError(Text("Тут потрібне число.", "A number is wanted here."), "printed")
        return self


def _figure(written: Any) -> Any:
    return {"printed": written} if isinstance(written, str) else written


class Example(Model):
    """The book's own solution of `variant`, or of the data in `given`, or else of the variant `book`.

    `printed` is by key. A datum's key stands there where the solution uses another value than the statement gives.
    """

    place: Words | None = None
    variant: str | None = None
    given: dict[str, Datum] = {}
    printed: dict[str, Annotated[Figure, BeforeValidator(_figure)]] = {}
    arithmetic: tuple[Arithmetic, ...] = ()


class Note(Model):
    """A contradiction or a gap in the prose, which nothing can compute."""

    place: Words | None = None
    text: Words
    problems: tuple[str, ...] = ()
