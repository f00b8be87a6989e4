"""Tables pasted or uploaded from a spreadsheet, as the text that a book keeps."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

import yaml

from problem_bank.catalogue import top_field
from problem_bank.definitions.documents import read_document
from problem_bank.definitions.loading import CELL_SEPARATOR, key_for
from problem_bank.definitions.problem import Scheme
from problem_bank.definitions.variants import DIGITS
from problem_bank.folding import tidy
from problem_bank.tabular import Source, read_grid


class _Dumper(yaml.SafeDumper):
    """Writes a table's cells as a block, a row a line."""

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def cells_text(source: Source) -> str:
    return _written(row.cells for row in read_grid(source))


def with_variant_table(problem_text: str, source: Source, by: str) -> str:
    """The problem with this table in place of the one picked the same way: by `row`, `last` or `second-last`."""
    fields = read_document(problem_text).data
    before = fields.get("variants")
    parts = before.get("tables") if isinstance(before, dict) and by != "row" else None
    other_digit = "last" if by == "second-last" else "second-last"
    kept = [part for part in parts or [] if isinstance(part, dict) and part.get("by") == other_digit]
    given = fields.get("given")
    keys = [str(datum.get("key")) for datum in given if isinstance(datum, dict)] if isinstance(given, list) else []
    rows = _numbered([row.cells for row in read_grid(source)], keys, by)
    scheme = Scheme.ROW if by == "row" else Scheme.TWO_DIGITS
    variants = {"scheme": scheme.value, "tables": [*kept, {"by": by, "table": {"csv": _written(rows)}}]}
    block = yaml.dump({"variants": variants}, Dumper=_Dumper, allow_unicode=True, sort_keys=False).rstrip("\n")
    if old := top_field(problem_text, "variants"):
        return problem_text[: old.start()] + block + problem_text[old.end() :]
    return f"{problem_text.rstrip()}\n{block}\n"


def _numbered(rows: list[tuple[str, ...]], keys: list[str], by: str) -> list[tuple[str, ...]]:
    """A table of data alone gets its numbers: 1, 2, 3… or, as the books have it, 1…9, 0."""
    header, *body = rows
    named = [key_for(heading, keys) for heading in header]
    if None in named or len(set(named)) < len(named):
        return rows
    return [("№", *header), *((str(n if by == "row" else n % DIGITS), *row) for n, row in enumerate(body, start=1))]


def _written(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=CELL_SEPARATOR, lineterminator="\n").writerows(map(tidy, row) for row in rows)
    return text.getvalue()
