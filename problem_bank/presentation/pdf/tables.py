"""A ruled table whose header repeats on every page."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from problem_bank.presentation import palette
from problem_bank.presentation.lettering import Anchor, Words
from problem_bank.presentation.pdf import ink
from problem_bank.presentation.pdf.blocks import CELL, LABEL, Block, Style, text_block

PADDING = 4.0


@dataclass(frozen=True, slots=True)
class Column:
    title: Words
    share: float = 1.0  # of the table's width, against the other columns' shares
    anchor: Anchor = "start"


def table(
    columns: Sequence[Column], rows: Iterable[Sequence[Words]], width: float, style: Style = CELL, space: float = 8
) -> Iterator[Block]:
    header = _row(columns, [column.title for column in columns], width, replace(LABEL, size=min(style.size, 8)))
    header = Block(header.height, ink.box(0, -header.height, width, header.height, palette.SHADE) + header.ink)
    yield replace(header, space=space, keep=True)
    for cells in rows:
        yield _row(columns, cells, width, style, header)


def _row(
    columns: Sequence[Column], cells: Sequence[Words], width: float, style: Style, header: Block | None = None
) -> Block:
    unit = width / sum(column.share for column in columns)
    drawn, x, height = [], 0.0, 0.0
    for column, words in zip(columns, cells, strict=True):
        cell = text_block(words, column.share * unit - 2 * PADDING, style, column.anchor)
        drawn.append(ink.moved(cell.ink, x + PADDING, -0.7 * PADDING))
        x, height = x + column.share * unit, max(height, cell.height + 1.4 * PADDING)
    return Block(height, "".join(drawn) + ink.rule(0, -height, width, palette.RULE, 0.4), header=header)
