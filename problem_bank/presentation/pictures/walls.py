"""Plane and cylindrical walls, laid out from their lists of layers."""

from problem_bank.definitions.pictures import Wall
from problem_bank.presentation import palette
from problem_bank.presentation.lettering import Anchor, Marked, markup_of, wrap
from problem_bank.presentation.pictures.materials import paint, paint_disc
from problem_bank.presentation.pictures.pen import TEXT_SIZE, Pen, on_circle, rectangle, text_width
from problem_bank.text import Text

HEIGHT = 20.0
LEADING = 3.5
LEAST_LAYER = 11.0
NAME_ROOM = 20.0
SIDE_ROOM = 28.0
OVERHANG = 9.0  # of the heat's arrow beyond the faces
BORE = 6.0
RINGS = 10.0


def draw_wall(pen: Pen, wall: Wall, left: float, language: str) -> float:
    """Draw from `left` onward, and return where the wall and its labels end."""
    return (_plane if wall.shape == "plane" else _cylinder)(pen, wall, left, language)


def _plane(pen: Pen, wall: Wall, left: float, language: str) -> float:
    before, after = (_lines(side, language, SIDE_ROOM) for side in (wall.left, wall.right))
    start = x = left + max(OVERHANG, _widest(before) + 2.5)
    for layer in wall.layers:
        name, label = _lines(layer.name, language, NAME_ROOM), _lines(layer.label, language, NAME_ROOM + 6)
        width = max(LEAST_LAYER, _widest(name + label) + 3)
        outline = rectangle(x, 0, width, HEIGHT)
        paint(pen, outline, layer.fill)
        pen.line(outline, closed=True)
        _stack(pen, name, x + width / 2, HEIGHT + 1.6 + LEADING * (len(name) - 1), "middle")
        if label:
            for face in (x, x + width):
                pen.line([(face, 0), (face, -3.4)], palette.MUTED, 0.12)
            pen.arrow([(x, -2.3), (x + width, -2.3)], palette.MUTED, 0.12, both=True)
            _stack(pen, label, x + width / 2, -6.2, "middle")
        x += width
    _stack(pen, before, start - 2.5, HEIGHT - 4.5, "end")
    _stack(pen, after, x + 2.5, HEIGHT - 4.5, "start")
    if wall.flow != "none":
        ends = [(start - OVERHANG, 4.0), (x + OVERHANG, 4.0)][:: 1 if wall.flow == "right" else -1]
        pen.arrow(ends, palette.HOT, 0.5)
        pen.text("q", (ends[1][0] + (-4 if wall.flow == "right" else 4), 5.8), colour=palette.HOT)
    return x + max(OVERHANG, _widest(after) + 2.5)


def _cylinder(pen: Pen, wall: Wall, left: float, language: str) -> float:
    ring = max(2.2, min(5.0, RINGS / len(wall.layers)))
    outer = BORE + ring * len(wall.layers)
    centre = (left + outer + 6, HEIGHT / 2)
    callouts = [(outer + 2.5, _said(wall.right, language))]
    for index, layer in reversed(list(enumerate(wall.layers))):
        radius = BORE + ring * (index + 1)
        paint_disc(pen, centre, radius, "white" if layer.fill == "none" else layer.fill)
        pen.circle(centre, radius)
        words = ", ".join(filter(None, (_said(layer.name, language), _said(layer.label, language))))
        callouts.append((radius - ring / 2, words))
    pen.circle(centre, BORE, fill=palette.WHITE)
    callouts = [callout for callout in [*callouts, (BORE / 2, _said(wall.left, language))] if callout[1]]
    column = centre[0] + outer + 9
    for row, (radius, words) in enumerate(callouts):
        down = row / max(1, len(callouts) - 1)
        y = centre[1] + (0.5 - down) * 5.2 * (len(callouts) - 1) + 3
        spot = on_circle(centre, radius, 42 - 72 * down)
        pen.line([spot, (column - 4, y), (column - 1, y)], palette.MUTED, 0.15)
        pen.circle(spot, 0.4, None, fill=palette.INK)
        pen.text(words, (column, y - 0.9), "start")
    if wall.flow != "none":
        ends = [on_circle(centre, radius, 150) for radius in (BORE / 3, outer + 7)]
        pen.arrow(ends[:: 1 if wall.flow == "right" else -1], palette.HOT, 0.5)
        pen.text("q", on_circle(centre, outer + 4.5, 141), colour=palette.HOT)
    return column + _widest([words for _, words in callouts])


def _said(text: Text | None, language: str) -> str:
    return text.get(language) if text else ""


def _lines(text: Text | None, language: str, room: float) -> list[str]:
    words = _said(text, language)
    room = max(room, _widest(words.split(" ")) + 0.1)
    lines = wrap(Marked(words), room / TEXT_SIZE) if words else ()
    return [markup_of(line) for line in lines]


def _widest(lines: list[str]) -> float:
    return max(map(text_width, lines), default=0.0)


def _stack(pen: Pen, lines: list[str], x: float, top: float, anchor: Anchor) -> None:
    for row, line in enumerate(lines):
        pen.text(line, (x, top - row * LEADING), anchor)
