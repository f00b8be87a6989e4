"""A list of the shipped problems that is quick to make: it reads three fields of each file and checks nothing.

Loading the schema alone takes longer than the whole listing. A test holds the two in agreement.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from problem_bank.text import Text

BOOKS = Path(__file__).parent / "books"
# Every scalar stays text, so `0.710` keeps its last digit and `no` is not false; the schema converts what it needs.
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FIXED_VARIANTS = {
    "two-digits": [f"{code:02}" for code in range(100)],
    "list-number": [str(number) for number in range(1, 31)],
    "generated": ["book", *(str(number) for number in range(1, 101))],
}


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    book: str
    title: Text
    place: Text
    variants: list[str]


def catalogue() -> list[Entry]:
    """In the books' own order."""
    entries = []
    for imprint in sorted(BOOKS.glob("*/book.yaml"), key=lambda path: int(_fields(path).get("order", 100))):
        problems = [_entry(path) for path in sorted(imprint.parent.glob("*.yaml")) if path != imprint]
        entries += sorted(problems, key=lambda entry: place_order(entry.place))
    return entries


def place_order(place: Text) -> list[tuple[str, int]]:
    """Sorts “Task 2” before “Task 10”."""
    return [(words, int(number or 0)) for words, number in re.findall(r"(\D*)(\d{0,9})", place.en)]


def top_field(text: str, name: str) -> re.Match[str] | None:
    """The lines of one top-level field of a YAML document."""
    return re.search(rf"^{name}:.*(?:\n+[ \t-].*|\n+#.*(?=(?:\n+#.*)*+\n+[ \t-]))*", text, re.MULTILINE)


def _entry(path: Path) -> Entry:
    fields, book = _fields(path, "title", "source", "variants"), path.parent
    variants = _FIXED_VARIANTS.get(fields["variants"]["scheme"])
    if variants is None:
        rows = max(_row_count(part["table"], book) for part in fields["variants"]["tables"])
        variants = [str(number) for number in range(1, rows + 1)]
    title, place = _words(fields["title"]), _words(fields["source"]["place"])
    return Entry(f"{book.name}/{path.stem}", book.name, title, place, variants)


def _fields(path: Path, *names: str) -> Any:
    text = path.read_text("utf-8")
    parts = [found[0] for name in names if (found := top_field(text, name))]
    try:
        return yaml.load("\n".join(parts) or text, LOADER)
    except yaml.YAMLError:  # an alias of something in another field
        return yaml.load(text, LOADER)


def _row_count(table: str | dict[str, str], book: Path) -> int:
    if isinstance(table, str):
        owner, _, name = table.rpartition("/")
        cells = (BOOKS / (owner or book.name) / "tables" / f"{name}.csv").read_text("utf-8")
    else:
        cells = table["csv"]
    return sum(1 for line in cells.splitlines() if line.strip()) - 1


def _words(written: Any) -> Text:
    if isinstance(written, str):
        return Text.same(written)
    return Text(**written) if isinstance(written, dict) else Text(*written)
