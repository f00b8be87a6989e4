"""How each fill looks. Solids are hatched as on a drawing, so they stay apart in black and white."""

from collections.abc import Sequence

from problem_bank.definitions.pictures import Fill
from problem_bank.presentation import palette
from problem_bank.presentation.pictures.pen import XY, Pen, on_circle

FILLS: dict[Fill, str | None] = {
    "none": None,
    "white": palette.WHITE,
    "metal": "#d5dce0",
    "masonry": "#ecd9c6",
    "insulation": "#fbf2cf",
    "gas": "#f2f7f9",
    "liquid": "#d9ecf5",
    "hot": "#f9d9c9",
    "cold": "#c5def2",
    "dark": "#4a5a63",
}
_HATCHES: dict[Fill, tuple[tuple[int, ...], float, str]] = {
    "metal": ((1,), 1.5, "#93a1a9"),
    "masonry": ((-1,), 3.0, "#c7a98b"),
    "insulation": ((1, -1), 3.0, "#dcc987"),
}


def paint(pen: Pen, outline: Sequence[XY], fill: Fill, corner: float = 0.0) -> None:
    """The inside of a shape, without its edge."""
    if FILLS[fill]:
        pen.line(outline, None, fill=FILLS[fill], closed=True, corner=corner)
    if fill in _HATCHES and not corner:
        slopes, pitch, colour = _HATCHES[fill]
        for slope in slopes:
            pen.hatch(outline, slope, pitch, colour)


def paint_disc(pen: Pen, centre: XY, radius: float, fill: Fill) -> None:
    if fill in _HATCHES:
        paint(pen, [on_circle(centre, radius, degrees) for degrees in range(0, 360, 8)], fill)
    elif FILLS[fill]:
        pen.circle(centre, radius, None, fill=FILLS[fill])
