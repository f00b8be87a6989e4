"""Changed copies of a book's frozen definitions."""

from typing import TypeVar, cast

from problem_bank.schema import Model

Definition = TypeVar("Definition", bound=Model)


def rebuilt(definition: Definition, **changes: object) -> Definition:
    """Unlike `model_copy`, it leaves behind all that the original has worked out and kept."""
    kind = type(definition)
    fields = {name: getattr(definition, name) for name in kind.model_fields}
    return cast(Definition, kind.model_construct(None, **fields | changes))
