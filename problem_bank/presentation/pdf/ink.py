"""PDF operators as strings, which can be kept and put on any page of any document. Lengths are in points."""

from functools import lru_cache

from reportlab.lib.colors import HexColor

from problem_bank.presentation.fonts import Face, encode
from problem_bank.presentation.lettering import RISE, Line, scale_of


@lru_cache(maxsize=128)
def rgb(colour: str) -> str:
    return " ".join(f"{part:.3g}" for part in HexColor(colour).rgb())


def text(line: Line, x: float, y: float, size: float, face: Face, colour: str) -> str:
    shown = "".join(
        f"/F{font} {size * scale_of(run.level):.4g} Tf {size * RISE[run.level]:.3g} Ts<{codes}>Tj"
        for run in line
        for font, codes in encode(run.text, face).pieces
    )
    return f"BT {rgb(colour)} rg {x:.2f} {y:.2f} Td{shown} ET\n" if shown else ""


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f"{rgb(colour)} rg {x:.2f} {y:.2f} {width:.2f} {height:.2f} re f\n"


def stroke(points: list[tuple[float, float]], colour: str, thickness: float = 0.5) -> str:
    path = " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
    return f"{rgb(colour)} RG {thickness:.2f} w {path} S\n"


def curve(points: list[tuple[float, float]], colour: str, thickness: float) -> str:
    """A Bézier curve by its four points."""
    start, *others = (f"{x:.2f} {y:.2f}" for x, y in points)
    return f"{rgb(colour)} RG {thickness:.2f} w {start} m {' '.join(others)} c S\n"


def rule(x: float, y: float, width: float, colour: str, thickness: float = 0.5) -> str:
    return stroke([(x, y), (x + width, y)], colour, thickness)


def moved(ink: str, x: float, y: float, scale: float = 1.0) -> str:
    return f"q {scale:.4g} 0 0 {scale:.4g} {x:.2f} {y:.2f} cm\n{ink}Q\n" if ink else ""
