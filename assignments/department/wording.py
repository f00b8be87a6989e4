"""A grade sheet put into one language. The page, the PDF, the XLSX and the CSV all show these same words."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

from assignments.courses.models import Course
from assignments.department.grade_sheet import Closure, Entry, GradeSheet, Heading
from assignments.department.scale import ROUNDING_RULE, Band
from problem_bank.text import Text

Cell = str | int | date | None

TITLE = Text("Відомість обліку успішності", "Grade sheet")
NUMBERED = Text("{title} № {number}", "{title} no. {number}")
DRAFT = Text("Проєкт: відомість не закрито, бали ще можуть змінитися.", "Draft: not closed, the marks may yet change.")
DATED = Text("від {day}", "dated {day}")
CORRECTS = Text("Замінює відомість № {number}. Причина: {reason}", "Replaces sheet no. {number}. Reason: {reason}")
TERMS = {Course.Term.AUTUMN.value: Text("осінній", "autumn"), Course.Term.SPRING.value: Text("весняний", "spring")}
CONTROLS = {
    Course.Control.EXAM.value: Text("екзамен", "exam"),
    Course.Control.CREDIT.value: Text("залік", "pass/fail credit"),
    Course.Control.GRADED_CREDIT.value: Text("диференційований залік", "graded credit"),
}
NATIONAL = Text("Оцінка за національною шкалою", "National grade")
ECTS = Text("Оцінка ECTS", "ECTS grade")
COLUMNS = (
    Text("№ з/п", "No."),
    Text("Прізвище та ініціали", "Surname and initials"),
    Text("№ залікової книжки", "Record-book number"),
    NATIONAL,
    Text("Бали (зі\u00a0100)", "Points (of\u00a0100)"),
    ECTS,
    Text("Дата", "Date"),
    Text("Підпис викладача", "Teacher’s signature"),
)
PASSED, FAILED = Text("зараховано", "passed"), Text("не зараховано", "not passed")
ABSENT = Text("не з’явився(-лася)", "absent")
UNMARKED = Text("не перевірено", "not yet marked")
TOTALS_TITLE = Text("Підсумки", "Totals by grade")
TOTALS_COLUMNS = (Text("Сума балів", "Points"), ECTS, NATIONAL, Text("Кількість студентів", "Students"))
ALL_ABSENT, IN_ALL = Text("не з’явилися", "absent"), Text("усього", "in all")
ABSENCE_RULE = Text(
    "Хто нічого не здав, того позначено як відсутнього, а не нулем.",
    "A student who handed in nothing is shown as absent, not as a zero.",
)
TEACHER = Text("Викладач", "Teacher")
OTHER_SIGNERS = (Text("Завідувач кафедри", "Head of department"), Text("Декан (директор)", "Dean (director)"))
SIGNATURE, SIGNER = Text("(підпис)", "(signature)"), Text("(прізвище, ім’я, по батькові)", "(full name)")


@dataclass(frozen=True, slots=True)
class Wording:
    institution: str
    units: str  # the faculty and the department
    title: str
    status: str  # the date, or that it is a draft
    correction: str
    label: str  # tells the sheet from others in a footer
    group: str
    facts: list[list[tuple[str, str]]]  # lines of one or two labelled values; an empty value is filled in by hand
    columns: list[str]
    rows: list[list[Cell]]
    totals_title: str
    totals_columns: list[str]
    totals: list[list[Cell]]
    note: str
    signers: list[tuple[str, str]]  # a post, and its holder where known
    captions: tuple[str, str]  # under a signature and under a name


def wording(sheet: GradeSheet, language: str) -> Wording:
    heading, closure = sheet.heading, sheet.closure
    title = (NUMBERED.format(title=TITLE, number=closure.number) if closure else TITLE).get(language)
    return Wording(
        institution=heading.institution,
        units=" · ".join(filter(None, (heading.faculty, heading.department))),
        title=title,
        status=(DATED.format(day=written(closure.dated)) if closure else DRAFT).get(language),
        correction=_correction(closure).get(language),
        label=f"{title} · {heading.group} · {heading.discipline}",
        group=heading.group,
        facts=[[(label.get(language), value) for label, value in line] for line in _facts(heading, language)],
        columns=[column.get(language) for column in COLUMNS],
        rows=[_row(sheet, number, entry, language) for number, entry in enumerate(sheet.entries, start=1)],
        totals_title=TOTALS_TITLE.get(language),
        totals_columns=[column.get(language) for column in TOTALS_COLUMNS],
        totals=_totals(sheet, language),
        note=f"{ROUNDING_RULE.get(language)} {ABSENCE_RULE.get(language)}",
        signers=[(TEACHER.get(language), heading.teacher), *((post.get(language), "") for post in OTHER_SIGNERS)],
        captions=(SIGNATURE.get(language), SIGNER.get(language)),
    )


def written(cell: Cell) -> str:
    if isinstance(cell, date):
        return f"{cell:%d.%m.%Y}"
    return "" if cell is None else str(cell)


def _correction(closure: Closure | None) -> Text:
    if closure and closure.replaces:
        return CORRECTS.format(number=closure.replaces, reason=closure.reason)
    return Text.same("")


def _facts(heading: Heading, language: str) -> list[list[tuple[Text, str]]]:
    return [
        [(Text("Спеціальність", "Speciality"), heading.speciality)],
        [(Text("Група", "Group"), heading.group), (Text("Курс", "Year of study"), written(heading.year_of_study))],
        [
            (Text("Навчальний рік", "Academic year"), heading.academic_year),
            (Text("Семестр", "Term"), TERMS[heading.term].get(language)),
        ],
        [(Text("Дисципліна", "Discipline"), heading.discipline)],
        [(Text("Форма контролю", "Form of control"), CONTROLS[heading.control].get(language))],
        [(TEACHER, heading.teacher)],
    ]


def _row(sheet: GradeSheet, number: int, entry: Entry, language: str) -> list[Cell]:
    if entry.points is None:
        national, ects = ABSENT if entry.absent else UNMARKED, None
    else:
        band = sheet.scale.band_for(entry.points)
        national, ects = _national(sheet, band), band.ects
    dated = sheet.closure.dated if sheet.closure else None
    return [number, entry.name, entry.code, national.get(language), entry.points, ects, dated, None]


def _national(sheet: GradeSheet, band: Band) -> Text:
    """The pass mark is where a band starts, so a whole band passes or fails."""
    if sheet.heading.control == Course.Control.CREDIT:
        return PASSED if band.minimum >= sheet.scale.pass_mark else FAILED
    return band.name


def _totals(sheet: GradeSheet, language: str) -> list[list[Cell]]:
    scale, entries = sheet.scale, sheet.entries
    counts = Counter(scale.band_for(entry.points) for entry in entries if entry.points is not None)
    absent = sum(entry.absent for entry in entries)
    unmarked = len(entries) - counts.total() - absent
    others = [(ALL_ABSENT, absent), *([(UNMARKED, unmarked)] if unmarked else []), (IN_ALL, len(entries))]
    totals: list[list[Cell]] = [
        [scale.span(band), band.ects, _national(sheet, band).get(language), counts[band]] for band in scale.bands
    ]
    return totals + [[None, None, label.get(language), count] for label, count in others]
