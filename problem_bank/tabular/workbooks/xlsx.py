"""The survey of an XLSX file."""

import posixpath
from collections import defaultdict
from functools import cache
from zipfile import ZipFile

from problem_bank.tabular.cells import Flaw
from problem_bank.tabular.workbooks.survey import (
    BUILT_IN_PERCENT_FORMATS,
    Attributes,
    SheetSurvey,
    Survey,
    shows_percent,
    walk_xml,
)

WORKBOOK_PART = "xl/workbook.xml"


def survey_xlsx(archive: ZipFile) -> Survey:
    parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def elements(part: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        if part in parts:
            walk_xml(archive.open(parts[part]), lambda tag, attributes: found.append((tag, attributes)))
        return found

    targets = {link.get("Id"): link.get("Target", "") for _, link in elements("xl/_rels/workbook.xml.rels")}
    workbook = elements(WORKBOOK_PART)
    # A program that cannot calculate saves 0 for every formula and asks for a calculation on opening.
    uncalculated = any(attributes.get("fullCalcOnLoad") in ("1", "true") for _, attributes in workbook)
    percent_styles = _percent_styles(elements("xl/styles.xml"))
    survey = Survey()
    for sheet in (attributes for tag, attributes in workbook if tag == "sheet"):
        if sheet.get("state", "visible") == "visible":
            target = targets[next(value for name, value in sheet.items() if name.endswith(":id"))]
            part = posixpath.normpath(posixpath.join("xl", target)).lstrip("/").lower()
            walker = _SheetWalker(survey.begin(sheet["name"]), percent_styles, uncalculated)
            walk_xml(archive.open(parts[part]), walker.start, walker.end, walker.text)
    return survey


def _percent_styles(elements: list[tuple[str, Attributes]]) -> set[str]:
    percent: dict[str, bool] = defaultdict(bool, {str(number): True for number in BUILT_IN_PERCENT_FORMATS})
    formats: list[str] = []
    section = ""
    for tag, attributes in elements:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            percent[attributes["numFmtId"]] = shows_percent(attributes["formatCode"])
        elif (section, tag) == ("cellXfs", "xf"):
            formats.append(attributes.get("numFmtId", "0"))
    return {str(style) for style, number in enumerate(formats) if percent[number]}


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _SheetWalker:
    def __init__(self, sheet: SheetSurvey, percent_styles: set[str], uncalculated: bool) -> None:
        self.sheet, self.percent_styles, self.uncalculated = sheet, percent_styles, uncalculated
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.tag = self.value = ""
        self.has_formula = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.tag = tag
        if tag == "c":
            self.row, self.column = _place(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.value, self.has_formula = attributes, "", False
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "f":
            self.has_formula = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged_down.append((_place(first), _place(last or first)[0]))

    def text(self, text: str) -> None:
        if self.tag in ("v", "t"):
            self.value += text

    def end(self, tag: str) -> None:
        self.tag = ""
        if tag != "c" or not (self.value or self.has_formula):
            return
        self.sheet.reach(self.row, self.column)
        kind = self.cell.get("t")
        unsaved = self.value == "0" and self.uncalculated if self.value else kind != "str"
        if kind == "e":
            self.sheet.flaws[self.row][self.column] = Flaw.ERROR
        elif self.has_formula and unsaved:
            self.sheet.flaws[self.row][self.column] = Flaw.UNSAVED_FORMULA
        elif self.cell.get("s", "0") in self.percent_styles:
            self.sheet.percentages.add((self.row, self.column))
