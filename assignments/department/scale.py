"""From a total to whole points, and from points to a grade."""

from decimal import ROUND_HALF_UP, Decimal

from pydantic import BaseModel

from assignments.accounts.models import Department
from problem_bank.text import Text

TOP = 100
ROUNDING_RULE = Text(
    "Бали — це сума за всі видані завдання у відсотках від найбільшої можливої. Її округлюють один раз до цілого, "
    "половину — вгору: 59,5 дає 60, а 59,49 — 59. Оцінку визначають округлені бали.",
    "Points are the sum over all issued assignments as a percentage of the most possible. It is rounded once to a "
    "whole number, a half upwards: 59.5 gives 60 and 59.49 gives 59. The rounded points decide the grade.",
)
CUSTOMARY_ENGLISH = {
    "відмінно": "excellent",
    "дуже добре": "very good",
    "добре": "good",
    "задовільно": "satisfactory",
    "достатньо": "sufficient",
    "незадовільно": "unsatisfactory",
}


class Band(BaseModel, frozen=True):
    minimum: int
    ects: str
    national: str
    english: str = ""  # needed only where the national grade is not a customary one

    @property
    def name(self) -> Text:
        return Text(self.national, self.english or CUSTOMARY_ENGLISH.get(self.national.lower(), self.national))


class Scale(BaseModel, frozen=True):
    bands: tuple[Band, ...]  # the highest first; the last starts at 0
    pass_mark: int

    @classmethod
    def of(cls, department: Department) -> "Scale":
        return cls(bands=department.grade_scale, pass_mark=department.pass_mark)

    def band_for(self, points: int) -> Band:
        return next(band for band in self.bands if points >= band.minimum)

    def span(self, band: Band) -> str:
        top = min((other.minimum - 1 for other in self.bands if other.minimum > band.minimum), default=TOP)
        return str(top) if top == band.minimum else f"{band.minimum}–{top}"


def whole_points(out_of_100: Decimal) -> int:
    return int(out_of_100.quantize(Decimal(1), ROUND_HALF_UP))
