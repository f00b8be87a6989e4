"""A document is a column of blocks. A block is already drawn, so building it once serves every sheet that has it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from problem_bank.presentation import palette
from problem_bank.presentation.fonts import Face
from problem_bank.presentation.lettering import SHARE_BEFORE, Anchor, Words, width_of, wrap
from problem_bank.presentation.pdf import ink


@dataclass(frozen=True, slots=True)
class Style:
    size: float
    leading: float
    face: Face = Face.REGULAR
    colour: str = palette.INK


BODY = Style(10, 14)
CELL = Style(8.8, 11)
SMALL = Style(8, 10.5, colour=palette.MUTED)
LABEL = Style(8, 10.5, Face.MEDIUM, palette.MUTED)


@dataclass(frozen=True, slots=True)
class Block:
    """Never split between pages. Its ink hangs down from the origin, which is its upper left corner."""

    height: float
    ink: str
    space: float = 0.0  # above it, unless it opens a page
    keep: bool = False  # on one page with the next
    header: "Block | None" = None  # put above it where it opens a page


@lru_cache(maxsize=4096)
def paragraph(
    words: Words, width: float, style: Style = BODY, space: float = 5, anchor: Anchor = "start"
) -> tuple[Block, ...]:
    """A block a line. Neither the first line nor the last is left alone on a page."""
    lines = wrap(words, width / style.size, style.face)
    baseline = -(style.leading / 2 + 0.33 * style.size)
    blocks = []
    for index, line in enumerate(lines):
        x = 0.0 if anchor == "start" else (width - width_of(line, style.face) * style.size) * SHARE_BEFORE[anchor]
        drawn = ink.text(line, x, baseline, style.size, style.face, style.colour)
        keep = index < len(lines) - 1 and index in (0, len(lines) - 2)
        blocks.append(Block(style.leading, drawn, 0 if index else space, keep))
    return tuple(blocks)


@lru_cache(maxsize=8192)
def text_block(words: Words, width: float, style: Style = BODY, anchor: Anchor = "start") -> Block:
    return stacked(paragraph(words, width, style, 0, anchor))


def stacked(blocks: Sequence[Block], *, keep: bool = False) -> Block:
    """Several blocks as one."""
    if len(blocks) == 1 and blocks[0].keep == keep:
        return blocks[0]
    drawn, depth = [], -blocks[0].space
    for block in blocks:
        drawn.append(ink.moved(block.ink, 0, -depth - block.space))
        depth += block.space + block.height
    return Block(depth, "".join(drawn), blocks[0].space, keep)


def beside(placed: Iterable[tuple[float, Block]], space: float = 0.0, *, centred: bool = False) -> Block:
    """Blocks side by side, each at its own distance from the left."""
    placed = list(placed)
    height = max(block.height for _, block in placed)
    drawn = (ink.moved(block.ink, x, (block.height - height) / 2 if centred else 0) for x, block in placed)
    return Block(height, "".join(drawn), space)


def kept(blocks: Iterable[Block]) -> list[Block]:
    """On one page with each other and with what follows."""
    return [replace(block, keep=True) for block in blocks]


def panel(blocks: Sequence[Block], width: float, tint: str, bar: str, padding: float, space: float = 7) -> list[Block]:
    """Blocks that are `2 * padding` narrower, on a tint with a bar down its left. It may break where they may."""
    framed = []
    for index, block in enumerate(blocks):
        above = block.space if index else 0.6 * padding
        height = above + block.height + (0.6 * padding if index == len(blocks) - 1 else 0)
        ground = ink.box(0, -height, width, height + 0.3, tint) + ink.box(0, -height, 2, height + 0.3, bar)
        framed.append(Block(height, ground + ink.moved(block.ink, padding, -above), 0 if index else space, block.keep))
    return framed
