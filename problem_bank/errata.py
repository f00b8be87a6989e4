"""A book's findings as a reader gets them: in sections, worded in one language, and as a PDF."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from problem_bank import units
from problem_bank.audit import Finding, Kind
from problem_bank.presentation import palette
from problem_bank.presentation.fonts import Face
from problem_bank.presentation.pdf import (
    PORTRAIT,
    SMALL,
    Block,
    Marked,
    Part,
    Style,
    facts,
    heading,
    masthead,
    paragraph,
    write_pdf,
)
from problem_bank.presentation.pdf.blocks import kept
from problem_bank.properties.figures import figure, local_figure
from problem_bank.text import Text, format_number

TITLE = Text("Помічені помилки", "Errata")
SECTIONS = {
    Text("Приклади й текст", "Examples and text"): (Kind.EXAMPLE, Kind.OTHER_DATA, Kind.CONSTANT, Kind.STATEMENT),
    Text("Таблиці", "Tables"): (Kind.TABLE_CELL, Kind.TABLE_ROW, Kind.TABLE_COLUMN, Kind.OLD_DATA),
    Text("Варіанти", "Variants"): (
        Kind.IMPOSSIBLE_VARIANT,
        Kind.UNSOUND_VARIANT,
        Kind.OUT_OF_RANGE,
        Kind.BEYOND_TABLE,
    ),
    Text("Зауваження до тексту", "Notes on the prose"): (Kind.NOTE,),
}
CORRECTION = Text("Надруковано {printed}; має бути {right}", "Printed as {printed}; should be {right}")
INHERITED = Text("Через це хибні також: {values}.", "Also wrong because of this: {values}.")
AFFECTED = Text("Стосується: {problems}.", "Affects: {problems}.")
VARIANTS = Text("варіанти {names}", "variants {names}")
ONE_VARIANT = Text("варіант {names}", "variant {names}")
CONFIRMED = Text("Підтверджено викладачем.", "Confirmed by the instructor.")
METHOD = Text(
    "Помилки в числах знайдено обчисленням за надрукованими даними. Зауваження до тексту обчисленням не перевіряються.",
    "Errors in numbers are found by calculation from the printed figures. Notes on the prose are not computed.",
)
NOTHING_FOUND = Text("Помилок не знайдено.", "No errors were found.")

_PLACE = Style(10, 13.5, Face.MEDIUM)
_CORRECTION = Style(9.5, 13, Face.MEDIUM, palette.NOTE)
_PROOF = Style(9.5, 13)


@dataclass(frozen=True, slots=True)
class Entry:
    """One finding in words. All of its text is marked up."""

    id: str
    number: int
    where: str
    kind: str
    printed: str
    right: str
    explanation: str
    inherited: list[str]
    affected: list[tuple[str, str]]  # a problem's id, and its variants
    mendable: bool


def sections(findings: Sequence[Finding], language: str) -> dict[str, list[Entry]]:
    """By heading; numbered right through."""
    found: dict[str, list[Entry]] = {}
    grouped = ((title, it) for title, kinds in SECTIONS.items() for it in findings if it.kind in kinds)
    for number, (title, finding) in enumerate(grouped, start=1):
        found.setdefault(title.get(language), []).append(_entry(finding, number, language))
    return found


def errata_pdf(
    book: str, findings: Sequence[Finding], confirmed: Mapping[str, str], places: Mapping[str, str], language: str
) -> bytes:
    """`confirmed` holds the instructor's note by finding, and `places` says where in the book each problem is."""
    width, title, parts = PORTRAIT.text_width, TITLE.get(language), sections(findings, language)
    blocks = [
        *masthead("", title, book, width),
        *facts([(name, str(len(entries))) for name, entries in parts.items()], width),
        *paragraph((METHOD if parts else NOTHING_FOUND).get(language), width, SMALL),
    ]
    for name, entries in parts.items():
        blocks += heading(name, width)
        blocks += [block for entry in entries for block in _blocks(entry, confirmed, places, language)]
    return write_pdf([Part(blocks, footer=title)], title=f"{title}: {book}", language=language)


def _blocks(entry: Entry, confirmed: Mapping[str, str], places: Mapping[str, str], language: str) -> Iterator[Block]:
    width = PORTRAIT.text_width
    yield from kept(paragraph(Marked(f"{entry.number}. {entry.where}"), width, _PLACE, 10))
    if entry.printed and entry.right:
        correction = CORRECTION.format(printed=entry.printed, right=entry.right).get(language)
        yield from kept(paragraph(Marked(correction), width, _CORRECTION, 1))
    yield from paragraph(Marked(entry.explanation), width, _PROOF, 1)
    if entry.inherited:
        yield from paragraph(Marked(INHERITED.format(values="; ".join(entry.inherited)).get(language)), width, SMALL, 2)
    if entry.affected:
        problems = "; ".join(", ".join(filter(None, (places.get(key, key), names))) for key, names in entry.affected)
        yield from paragraph(AFFECTED.format(problems=problems).get(language), width, SMALL, 2)
    if entry.id in confirmed:
        yield from paragraph(" ".join([CONFIRMED.get(language), *confirmed[entry.id].split()]), width, SMALL, 2)


def _entry(finding: Finding, number: int, language: str) -> Entry:
    def stated(written: str | None, value: float | None) -> str:
        return _with_unit(_local(written, value, language), finding.unit, language, finding.scale)

    inherited = [
        f"{each.where.get(language)}: "
        + _with_unit(
            " → ".join(filter(None, (_local(None, each.printed, language, 8), _local(None, each.expected, language)))),
            each.unit,
            language,
        )
        for each in finding.inherited
    ]
    return Entry(
        id=finding.id,
        number=number,
        where=finding.where.get(language),
        kind=finding.kind.label.get(language),
        printed=stated(finding.figure, finding.printed),
        right=stated(finding.mending, finding.expected),
        explanation=finding.explanation.get(language),
        inherited=inherited,
        affected=[(each.problem, _variants(each.variants, language)) for each in finding.affected],
        mendable=finding.mendable,
    )


def shown_figure(written: str, language: str) -> str:
    """A printed figure with its own digits, a true minus and the language's decimal mark. A word stays as it is."""
    if figure(written) is None:
        return written
    return local_figure(written.replace("-", "−")).get(language)


def _local(written: str | None, value: float | None, language: str, digits: int = 4) -> str:
    if written:
        return shown_figure(written, language)
    return "" if value is None else format_number(value, language, digits)


def _with_unit(number: str, unit: str, language: str, scale: float = 1.0) -> str:
    factor = "" if scale == 1 else "·" + format_number(scale, language).removeprefix("1·")
    return number and f"{number}{factor}\u00a0{units.label(unit).get(language)}".strip()


def _variants(names: Iterable[str], language: str) -> str:
    """`1, 2, 3, 7` reads `1–3, 7`. The book's own data are nobody's variant."""
    runs: list[list[str]] = []
    for name in filter(str.isdigit, names):
        if runs and int(name) == int(runs[-1][-1]) + 1:
            runs[-1].append(name)
        else:
            runs.append([name])
    written = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)
    return written and (VARIANTS if sum(map(len, runs)) > 1 else ONE_VARIANT).format(names=written).get(language)
