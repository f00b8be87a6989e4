"""Reading a roster: a group list from the dean's office, or Moodle's export of participants."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

from problem_bank.folding import fold, plain, tidy, uniform
from problem_bank.tabular import Column, Fault, Record, Source, read_table
from problem_bank.tabular.faults import shortened
from problem_bank.text import Text

MAX_FIELD_LENGTH = 100
MAX_EMAIL_LENGTH = 254

COLUMNS = (
    Column(
        "full_name",
        Text("ПІБ", "Name"),
        "full name|student name|ПІП|ФИО|ПІБ студента|ФИО студента|ПІБ здобувача|повне ім'я|полное имя"
        "|прізвище, ім'я, по батькові|прізвище, ім'я та по батькові|прізвище, ім'я, по батькові студента"
        "|прізвище та ім'я|прізвище, ім'я|прізвище та ініціали|прізвище та ініціали студента|прізвище, ініціали"
        "|фамилия, имя, отчество|фамилия, имя|фамилия и имя|фамилия и инициалы|surname and initials",
        "student|студент|здобувач|здобувач освіти",
    ),
    Column("surname", Text("Прізвище", "Surname"), "фамилия|last name|family name"),
    Column("given_name", Text("Ім’я", "First name"), "имя|forename", "ініціали|инициалы|initials"),
    Column("patronymic", Text("По батькові", "Patronymic"), "отчество|middle name"),
    Column(
        "code",
        Text("Номер залікової книжки", "Record-book code"),
        "шифр|record book|record-book number|record-book no|залікова|залікова книжка|заліковка|№ залікової"
        "|№ залікової книжки|номер залікової|шифр залікової книжки|№ заліковки|номер заліковки|код студента"
        "|зачётка|зачётная книжка|номер зачётной книжки|№ зачётной книжки|номер зачётки|№ зачётки|шифр студента",
        "код|ID number|індивідуальний номер|индивидуальный номер|ідентифікаційний номер|student id|student number",
    ),
    Column(
        "group",
        Text("Група", "Group"),
        "группа|академічна група|учебная группа|шифр групи|назва групи|номер групи|№ групи|group name",
        "groups|групи|группы",
    ),
    Column(
        "email",
        Text("Електронна пошта", "E-mail"),
        "email address|mail|пошта|ел. пошта|е-пошта|електронна адреса|адреса електронної пошти|імейл|емейл"
        "|почта|эл. почта|электронная почта|адрес электронной почты",
    ),
    Column(
        "list_number",
        Text("№ з/п", "List number"),
        "№ п/п|номер за списком|№ за списком|номер у списку|номер по списку|порядковий номер|N з/п|N п/п",
        "№|N|номер|number",
    ),
)
_REQUIRED = (("full_name", "surname", "given_name"), "code")

_EMAIL = re.compile(r"[A-Za-z0-9_%+'=-]+(?:\.[A-Za-z0-9_%+'=-]+)*@(?:[^\W_][\w-]*\.)+[^\W_]{2,}")
_PATRONYMIC = re.compile(r".+(?:ович|евич|йович|івна|ївна|овна|евна)", re.IGNORECASE)
_NAME_BREAK = re.compile(r"^([\w'-]+), |(?<!\S)(\w\.)(?=\w\.)")  # «Шевченко, Тарас» and «Т.Г.»
_ACADEMIC_GROUP = re.compile(r"[^\W\d]+-\d")
_ROUNDED_BY_EXCEL = re.compile(r"\d(?:[.,]\d+)?[eе]\+\d+", re.IGNORECASE)
_LIST_NUMBER = re.compile(r"0*([1-9][0-9]{0,3})(?:[.)]|[.,]0+)?")
_LOST_LETTERS = re.compile(r"\ufffd|\?\?|\?[а-яії]|[а-яА-Я]\?\w")

_NO_NAME = Text("Немає прізвища.", "The name is missing.")
_NO_CODE = Text(
    "Немає номера залікової книжки, а від нього залежить варіант. Якщо це не студент, видаліть рядок.",
    "The record-book code is missing, and the variant depends on it. If this is not a student, delete the row.",
)
_NO_DIGITS = Text(
    "У номері «{text}» немає цифр, а варіант визначають його останні цифри.",
    "The code “{text}” has no digits, and its last digits choose the variant.",
)
_LOST_DIGITS = Text(
    "Таблиця округлила номер до «{text}», і останні цифри втрачено. Задайте стовпцю текстовий формат і введіть знову.",
    "The spreadsheet rounded the code to “{text}” and lost its last digits. Format the column as text and retype it.",
)
_GARBLED = Text(
    "У «{text}» втрачено літери під час збереження. Збережіть файл як XLSX або «CSV UTF-8».",
    "“{text}” lost letters when the file was saved. Save it as XLSX or “CSV UTF-8”.",
)
_BAD_EMAIL = Text("«{text}» не є адресою електронної пошти.", "“{text}” is not an e-mail address.")
_BAD_NUMBER = Text(
    "Номер за списком має бути цілим числом від 1, а не «{text}».",
    "A list number is a whole number from 1, not “{text}”.",
)
_TOO_LONG = Text("Задовгий текст: дозволено щонайбільше {limit} символів.", "Too long: at most {limit} characters.")
_REPEATED = {
    "code": Text(
        "Студент повторюється: номер «{text}» уже є в рядку {row}.",
        "A duplicate student: the code “{text}” is already in row {row}.",
    ),
    "email": Text("Адреса «{text}» уже є в рядку {row}.", "The address “{text}” is already in row {row}."),
    "list_number": Text(
        "Номер {text} у цій групі вже є в рядку {row}.", "The number {text} is already in row {row} of this group."
    ),
}


@dataclass(frozen=True, slots=True)
class RosterEntry:
    surname: str
    given_name: str
    patronymic: str
    code: str
    group: str  # empty when neither the file nor the caller names one
    email: str
    list_number: int | None  # None when the file gives none
    row: int

    @property
    def name(self) -> str:
        return " ".join(part for part in (self.surname, self.given_name, self.patronymic) if part)


def code_identity(code: str) -> str:
    """Equal for two spellings of one code: `0429` and the `429` that Excel leaves, `КН-21/07` and `kh–21/07`."""
    return re.sub(r"^0+(?=\d)", "", fold(code).replace(" ", ""))


def read_roster(source: Source, default_group: str = "") -> list[RosterEntry]:
    """The students in the file's order. Raises `TableError` with every fault of the file.

    With no group column, each sheet of several is a group; failing that, all are in `default_group`.
    """
    table = read_table(source, COLUMNS, _REQUIRED)
    several_sheets = len({record.sheet for record in table.records}) > 1
    groups: dict[str, str] = {}
    seen: dict[tuple[str, Hashable], Record] = {}
    entries = []
    for record in table.records:
        if not any(text for name, text in record.values.items() if name not in ("list_number", "group")):
            continue  # a numbered line that nobody filled in
        group = _group(record["group"]) or (tidy(record.sheet) if several_sheets else default_group)
        entry = _entry(record, groups.setdefault(fold(group).replace(" ", ""), group))
        table.faults += [*_faults(record, entry), *_repeats(record, entry, seen)]
        entries.append(entry)
    if not entries and not table.faults:
        table.faults.append(Fault(Text("У списку немає жодного студента.", "The roster has no students.")))
    table.check()
    return entries


def _entry(record: Record, group: str) -> RosterEntry:
    number = _LIST_NUMBER.fullmatch(plain(record["list_number"]))
    # A program that took the code for a number may have grouped its digits or added a decimal zero.
    code = plain(record["code"].lstrip("'№ "))
    if figures := re.fullmatch(r"(\d[\d ]*)(?:[.,]0)?", code):
        code = figures[1].replace(" ", "")
    email = tidy(record["email"]).removeprefix("mailto:").lower()
    return RosterEntry(*_name_parts(record), code, group, email, int(number[1]) if number else None, record.row)


def _name_parts(record: Record) -> tuple[str, str, str]:
    whole, surname, given, patronymic = (
        uniform(record[name]) for name in ("full_name", "surname", "given_name", "patronymic")
    )
    if surname and whole and not given and surname not in whole:
        given = whole  # beside “Surname”, “Name” is the given name
    if surname and given:
        words = given.split()
        if not patronymic and len(words) == 2 and _PATRONYMIC.fullmatch(words[1]):
            given, patronymic = words  # Moodle has no field for the patronymic
        return surname, given, patronymic
    words = _NAME_BREAK.sub(r"\1\2 ", whole or surname or given).split()
    if len(words) == 3 and not patronymic and _is_surname_last(words):
        words = [words[2], *words[:2]]
    surname, given, *rest = *words, "", ""
    return surname, given, patronymic or " ".join(rest).strip()


def _is_surname_last(words: list[str]) -> bool:
    """«Т. Г. Шевченко» or «Тарас Григорович Шевченко»; in any other order the surname is taken to lead."""
    first, second, third = words
    initials_lead = first.endswith(".") and second.endswith(".") and not third.endswith(".")
    return initials_lead or bool(_PATRONYMIC.fullmatch(second) and not _PATRONYMIC.fullmatch(third))


def _group(cell: str) -> str:
    """Moodle lists all of a student's groups with commas. Of «КН-21, Підгрупа 1» the academic group is meant."""
    academic = [name for name in uniform(cell).split(", ") if _ACADEMIC_GROUP.match(name)]
    return academic[0] if len(academic) == 1 else uniform(cell)


def _faults(record: Record, entry: RosterEntry) -> Iterator[Fault]:
    def fault(name: str, cause: Text) -> Fault:
        return record.fault(name, cause.format(text=shortened(record[name]), limit=MAX_FIELD_LENGTH))

    name_column = next(name for name in _REQUIRED[0] if name in record.values)
    if not entry.surname or not (record["full_name"] or record[name_column] or record["surname"]):
        yield fault(name_column, _NO_NAME)
    for name in ("full_name", "surname", "given_name", "patronymic", "group", "code"):
        if len(plain(record[name])) > MAX_FIELD_LENGTH:
            yield fault(name, _TOO_LONG)
        elif _LOST_LETTERS.search(record[name]):
            yield fault(name, _GARBLED)
    if not re.search("[0-9]", entry.code):
        yield fault("code", _NO_DIGITS if entry.code else _NO_CODE)
    elif _ROUNDED_BY_EXCEL.fullmatch(entry.code):
        yield fault("code", _LOST_DIGITS)
    if entry.email and not (len(entry.email) <= MAX_EMAIL_LENGTH and _EMAIL.fullmatch(entry.email)):
        yield fault("email", _BAD_EMAIL)
    if record["list_number"] and entry.list_number is None:
        yield fault("list_number", _BAD_NUMBER)


def _repeats(record: Record, entry: RosterEntry, seen: dict[tuple[str, Hashable], Record]) -> Iterator[Fault]:
    identities: dict[str, Hashable] = {
        "code": code_identity(entry.code),
        "email": entry.email,
        "list_number": entry.list_number and (entry.group, entry.list_number),
    }
    for name, identity in identities.items():
        if identity and (first := seen.setdefault((name, identity), record)) is not record:
            row = first.row if first.sheet == record.sheet else f"{first.row} ({first.sheet})"
            yield record.fault(name, _REPEATED[name].format(text=shortened(record[name]), row=row))
            return  # a row that is there twice is one fault
