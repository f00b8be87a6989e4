import argparse

from grader.cli.output import add_json_option, print_json, print_table, say
from problem_bank.catalogue import catalogue
from problem_bank.text import Text

HEADERS = (Text("Задача", "Problem"), Text("Назва", "Title"), Text("Місце", "Place"), Text("Варіанти", "Variants"))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    entries = catalogue()
    if args.json:
        print_json([{"id": e.id, "book": e.book, "title": say(e.title), "variants": e.variants} for e in entries])
    else:
        print_table(HEADERS, [(entry.id, entry.title, entry.place, _span(entry.variants)) for entry in entries])
    return 0


def _span(variants: list[str]) -> str:
    numbers = [name for name in variants if name.isdigit()]
    return ", ".join([*variants[: -len(numbers)], f"{numbers[0]}–{numbers[-1]}"])
