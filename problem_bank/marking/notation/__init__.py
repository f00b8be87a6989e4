"""Reading an answer as people type and paste it. Nothing here is evaluated, and nothing depends on the locale."""

from problem_bank.folding import fold
from problem_bank.marking.notation.reading import MAX_ANSWER_LENGTH, Number, read_number
from problem_bank.marking.notation.refusals import UnreadableError

__all__ = ["MAX_ANSWER_LENGTH", "Number", "UnreadableError", "fold", "read_number"]
