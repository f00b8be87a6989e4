"""What a grade sheet records, in no language and no format. A closed sheet keeps one as JSON."""

from datetime import date

from pydantic import BaseModel

from assignments.department.scale import Scale
from problem_bank.models import content_hash


class Entry(BaseModel, frozen=True):
    name: str
    code: str
    points: int | None  # None is never a zero: the student is absent, or none of the work is marked yet
    absent: bool


class Heading(BaseModel, frozen=True):
    institution: str
    faculty: str
    department: str
    speciality: str
    year_of_study: int | None
    group: str
    academic_year: str
    discipline: str
    term: int
    control: str
    teacher: str


class Closure(BaseModel, frozen=True):
    number: int
    dated: date
    replaces: int | None = None  # the earlier sheet's number
    reason: str = ""


class GradeSheet(BaseModel, frozen=True):
    heading: Heading
    scale: Scale
    entries: tuple[Entry, ...]
    closure: Closure | None = None  # None on a draft

    @property
    def fingerprint(self) -> str:
        """Equal for a draft and the sheet that closing it gives."""
        return content_hash(self.model_dump(mode="json", exclude={"closure"}))
