"""The formulas that only the audit reads: a table's identities, and the constants of a book's text."""

from problem_bank.definitions.formula import Formula, formula
from problem_bank.errors import DefinitionError
from problem_bank.text import Text

UNKNOWN_NAME = Text("невідома назва «{name}».", "the name “{name}” is unknown.")


def checked_formula(text: str, names: tuple[str, ...], where: Text | str) -> Formula:
    """A formula that could never be worked out would be a check that can never fail."""
    try:
        rule = formula(text)
        if unknown := sorted(rule.names - set(names)):
            raise DefinitionError(UNKNOWN_NAME.format(name=unknown[0]))
    except DefinitionError as error:
        message = Text.same("{where}, {text}: {cause}").format(where=where, text=text[:80], cause=error.message)
        raise DefinitionError(message) from error
    return rule
