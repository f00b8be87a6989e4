"""Measuring text and breaking it into lines, for pages and pictures alike."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import Literal

from problem_bank.definitions.markup import Level, Run, runs
from problem_bank.presentation.fonts import Face, encode

SCRIPT_SCALE = 0.72
RISE = {Level.BASE: 0.0, Level.SUB: -0.17, Level.SUPER: 0.36}  # of the base size

Line = tuple[Run, ...]
Anchor = Literal["start", "middle", "end"]
SHARE_BEFORE: dict[str, float] = {"start": 0.0, "middle": 0.5, "end": 1.0}

_MARKS = {Level.BASE: "{}", Level.SUB: "_{{{}}}", Level.SUPER: "^{{{}}}"}
_SPACE = Run(" ")
_SPACES = re.compile(r"[ \t\r\n]+")


@dataclass(frozen=True, slots=True)
class Marked:
    """Text whose `t_1` and `m^2` are scripts. A bare `str` is never read as markup."""

    text: str


Words = str | Marked


def line_of(words: Words) -> Line:
    return runs(words.text) if isinstance(words, Marked) else (Run(words),)


def markup_of(line: Line) -> str:
    """With its scripts in braces, so that text after it cannot run into them."""
    return "".join(_MARKS[run.level].format(run.text) for run in line)


def scale_of(level: Level) -> float:
    return 1.0 if level is Level.BASE else SCRIPT_SCALE


def width_of(line: Line, face: Face = Face.REGULAR) -> float:
    """At size 1."""
    width = 0.0
    for run in line:
        width += encode(run.text, face).width * scale_of(run.level)
    return width


@lru_cache(maxsize=8192)
def wrap(words: Words, room: float, face: Face = Face.REGULAR) -> tuple[Line, ...]:
    """Lines of at most `room` ems. Only a word longer than a whole line is cut, at a hyphen if it has one."""
    line = line_of(words)
    if len(line) == 1 and _is_tidy(line[0].text) and width_of(line, face) <= room:
        return (line,)
    space = encode(" ", face).width
    lines: list[list[Run]] = [[]]
    used = 0.0
    for word, width in _fitting(_words(line), room, face):
        if lines[-1] and used + space + width > room:
            lines.append([])
        if lines[-1]:
            lines[-1].append(_SPACE)
            used += space + width
        else:
            used = width
        lines[-1] += word
    return tuple(map(_joined, lines))


def _is_tidy(text: str) -> bool:
    return all(_SPACES.split(text)) and set(_SPACES.findall(text)) <= {" "}


def _words(line: Line) -> Iterator[Line]:
    word: list[Run] = []
    for run in line:
        for position, part in enumerate(_SPACES.split(run.text) if run.level is Level.BASE else [run.text]):
            if position and word:
                yield tuple(word)
                word = []
            if part:
                word.append(Run(part, run.level))
    if word:
        yield tuple(word)


def _fitting(words: Iterable[Line], room: float, face: Face) -> Iterator[tuple[Line, float]]:
    for word in words:
        if (width := width_of(word, face)) <= room:
            yield word, width
            continue
        piece: list[Run] = []
        used = 0.0
        for letter in (Run(character, run.level) for run in word for character in run.text):
            width = width_of((letter,), face)
            if piece and (used + width > room or (piece[-1].text == "-" and used > room / 3)):
                yield tuple(piece), room  # it fills its line, so no space gets into the word
                piece, used = [], 0.0
            piece.append(letter)
            used += width
        yield tuple(piece), used


def _joined(line: list[Run]) -> Line:
    return tuple(Run("".join([run.text for run in same]), level) for level, same in groupby(line, attrgetter("level")))
