"""A sheet's tables: the data, and the blanks for readings and answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from problem_bank.presentation import palette
from problem_bank.presentation.fonts import Face
from problem_bank.presentation.lettering import Marked, line_of, width_of
from problem_bank.presentation.pdf import Block, Style, ink
from problem_bank.presentation.pdf.blocks import CELL, LABEL, beside, stacked, text_block
from problem_bank.presentation.wording import Datum, Question, with_unit
from problem_bank.text import NO_BREAK_SPACE, Text

ACROSS = 3
PADDING = 5.0
GUTTER = 18.0
WRITING_HEIGHT = 17.0
LEAST_BLANK = 45.0
NAME = Style(7.4, 8.8, colour=palette.MUTED)
SYMBOL = Style(9.6, 12)
UNIT = Style(8.4, 12)
VALUE = replace(CELL, size=9.2)
TICK_BOX = "☐"

USUAL_DIGITS = 3
_DIGITS = Text("значущих цифр: {count}", "{count} significant digits")
_WHOLE = Text("ціле число", "a whole number")
_CHART = Text("за діаграмою: {tolerance}", "off a chart: {tolerance}")


@lru_cache(maxsize=2048)
def data_grid(data: tuple[Datum, ...], width: float) -> tuple[Block, ...]:
    """In two columns, read downward."""
    half, rows = (width - GUTTER) / 2, (len(data) + 1) // 2
    blocks = []
    for row in range(rows):
        cells = beside((column * (half + GUTTER), _datum(it, half)) for column, it in enumerate(data[row::rows]))
        height = cells.height + PADDING
        rules = (ink.rule(at * (half + GUTTER), -height, half, palette.GRID) for at in range(len(data[row::rows])))
        drawn = ink.moved(cells.ink, 0, -PADDING / 2) + "".join(rules)
        blocks.append(Block(height, drawn, 0 if row else 2, keep=row == 0 and rows > 1))
    return tuple(blocks)


@lru_cache(maxsize=256)
def readings_grid(readings: tuple[Datum, ...], width: float) -> list[Block]:
    return _grid([("", [(it.name, _blank(it.symbol, it.unit, width)) for it in readings])], width)


@lru_cache(maxsize=512)
def answers_grid(questions: tuple[Question, ...], language: str, width: float) -> list[Block]:
    sections = [
        (section, [(_caption(it, language), _entry(it, width)) for it in members])
        for section, members in groupby(questions, lambda question: question.section)
    ]
    return _grid(sections, width)


@lru_cache(maxsize=4096)
def _datum(datum: Datum, width: float) -> Block:
    equals = f"{datum.symbol}{NO_BREAK_SPACE}={NO_BREAK_SPACE}" if datum.symbol else ""
    value = Marked(equals + with_unit(datum.value, datum.unit))
    room = min(0.62 * width, width_of(line_of(value)) * VALUE.size + 1)
    name = text_block(Marked(datum.name), width - room - 8, replace(CELL, colour=palette.MUTED))
    return beside([(0, name), (width - room, text_block(value, room, VALUE, "end"))], centred=True)


def _caption(question: Question, language: str) -> str:
    notes = []
    if question.whole:
        notes.append(_WHOLE)
    elif question.tolerance:
        notes.append(_CHART.format(tolerance=question.tolerance))
    elif question.digits > USUAL_DIGITS and not question.options:
        notes.append(_DIGITS.format(count=question.digits))
    return question.name + "".join(f" ({note.get(language)})" for note in notes)


def _inside(width: float) -> float:
    return width / ACROSS - 2 * PADDING


def _entry(question: Question, width: float) -> Block:
    if not question.options:
        return _blank(question.symbol, question.unit, width)
    boxes = " ".join(f"{TICK_BOX}{NO_BREAK_SPACE}{label}{NO_BREAK_SPACE * 2}" for label in _unbroken(question.options))
    choices = text_block(Marked(boxes), _inside(width), UNIT)
    return Block(choices.height + 3, ink.moved(choices.ink, 0, -3))


def _unbroken(labels: Sequence[str]) -> list[str]:
    return [label.replace(" ", NO_BREAK_SPACE) if len(label) < 30 else label for label in labels]


def _blank(symbol: str, unit: str, width: float) -> Block:
    """The symbol, a line to write on, and the unit."""
    left, right, inside = line_of(Marked(f"{symbol} =")), line_of(unit), _inside(width)
    start, end = width_of(left) * SYMBOL.size + 3, width_of(right) * UNIT.size + (3 if unit else 0)
    scale = min(1.0, (inside - LEAST_BLANK) / (start + end))
    baseline = 3.5 - WRITING_HEIGHT
    return Block(
        WRITING_HEIGHT,
        ink.text(left, 0, baseline, SYMBOL.size * scale, Face.REGULAR, palette.INK)
        + ink.rule(start * scale, baseline - 1.5, inside - (start + end) * scale, palette.RULE, 0.4)
        + ink.text(right, inside - (end - 3) * scale, baseline, UNIT.size * scale, Face.REGULAR, palette.INK),
    )


def _grid(sections: Sequence[tuple[str, Sequence[tuple[str, Block]]]], width: float) -> list[Block]:
    blocks = []
    for section, cells in sections:
        if section:
            title = text_block(Marked(section), width - 2 * PADDING, LABEL)
            height = title.height + 2.5
            ground = ink.box(0, -height, width, height, palette.SHADE) + _frame(0, width, height)
            blocks.append(Block(height, ground + ink.moved(title.ink, PADDING, -1.2), keep=True))
        blocks += [_row(cells[start : start + ACROSS], width) for start in range(0, len(cells), ACROSS)]
    whole = len(blocks) <= 4  # a short table is never split
    return [
        replace(block, space=0 if index else 3, keep=block.keep or (whole and index < len(blocks) - 1))
        for index, block in enumerate(blocks)
    ]


def _row(cells: Sequence[tuple[str, Block]], width: float) -> Block:
    names = [text_block(Marked(name), _inside(width), NAME) for name, _ in cells]
    height = max(name.height + entry.height for name, (_, entry) in zip(names, cells, strict=True)) + PADDING
    step = width / ACROSS
    drawn = []
    for column, (name, (_, entry)) in enumerate(zip(names, cells, strict=True)):
        cell = stacked([name, replace(entry, space=height - PADDING - name.height - entry.height)])
        drawn.append(_frame(column * step, step, height) + ink.moved(cell.ink, column * step + PADDING, -3))
    return Block(height, "".join(drawn))


def _frame(x: float, width: float, height: float) -> str:
    return ink.stroke([(x, 0), (x + width, 0), (x + width, -height), (x, -height), (x, 0)], palette.RULE)
