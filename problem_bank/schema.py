"""What every data file's schema shares: strict, frozen models and bilingual fields."""

from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict

from problem_bank import units
from problem_bank.errors import DefinitionError
from problem_bank.text import Text


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class SchemaError(ValueError):
    """Carries a bilingual message through pydantic, which adds the path of the model that raised it."""

    def __init__(self, message: Text, *path: str | int) -> None:
        super().__init__(message.en)
        self.message = message
        self.path = path


def _words(written: Any) -> Any:
    if isinstance(written, str):
        return Text.same(written)
    if isinstance(written, list):
        if len(written) != 2 or not all(isinstance(part, str) for part in written):
            raise SchemaError(
                Text(
                    "Потрібні два тексти: [українською, англійською]. Текст із комою беріть у лапки.",
                    "Two texts are wanted: [Ukrainian, English]. Put quotes round a text that has a comma.",
                )
            )
        return Text(*written)
    return written


def _unit(written: str) -> str:
    try:
        return units.check(written)
    except DefinitionError as error:
        raise SchemaError(error.message) from error


Words = Annotated[Text, BeforeValidator(_words)]
Unit = Annotated[str, AfterValidator(_unit)]
