"""The head and the foot of a student's pages, and how points are written."""

from collections.abc import Sequence
from decimal import Decimal

from assignments.sheets.content import Cover, Student
from problem_bank.presentation.pdf import PORTRAIT, Block, facts, masthead
from problem_bank.text import NO_BREAK_SPACE, Text, format_number

WIDTH = PORTRAIT.text_width

STUDENT = Text("Студент", "Student")
GROUP = Text("Група", "Group")
CODE = Text("Шифр", "Code")
VARIANT = Text("Варіант", "Variant")
DEADLINE = Text("Строк здачі", "Deadline")


def opening(cover: Cover, student: Student, variants: Sequence[str], title: str = "") -> list[Block]:
    """Problems from different books may have different variants: all are named here, and each over its problem."""
    pairs = (
        (STUDENT, student.name),
        (GROUP, student.group),
        (CODE, student.code),
        (VARIANT, ", ".join(dict.fromkeys(variants))),
        (DEADLINE, cover.deadline),
    )
    return [
        *masthead(cover.institution, title or cover.title, cover.course, WIDTH),
        *facts([(label.get(cover.language), value) for label, value in pairs], WIDTH),
    ]


def footer(cover: Cover, student: Student) -> str:
    return " · ".join(filter(None, (student.name, student.group, cover.title)))


def credit_line(credit: str, variant: str, language: str) -> str:
    return f"{credit} · {VARIANT.get(language).lower()}{NO_BREAK_SPACE}{variant}"


def points_in_words(points: Decimal | float, language: str) -> str:
    number = float(points)
    last, teen = number % 10, 11 <= number % 100 <= 14
    if not number.is_integer():
        ukrainian = "бала"
    else:
        ukrainian = "балів" if teen or not 1 <= last <= 4 else "бал" if last == 1 else "бали"
    word = Text(ukrainian, "point" if number == 1 else "points").get(language)
    return f"{format_number(number, language, 6)}{NO_BREAK_SPACE}{word}"
