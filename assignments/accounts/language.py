from problem_bank.language import reader_language
from problem_bank.text import Text


def for_reader(words: Text) -> str:
    return words.get(reader_language())
