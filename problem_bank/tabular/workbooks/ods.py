"""The survey of an ODS file, in which one element may stand for a run of equal rows or cells."""

from zipfile import ZipFile

from problem_bank.tabular.cells import Flaw
from problem_bank.tabular.workbooks.survey import Attributes, SheetSurvey, Survey, walk_xml

CONTENT_PART = "content.xml"


def survey_ods(archive: ZipFile) -> Survey:
    walker = _Walker()
    walk_xml(archive.open(CONTENT_PART), walker.start)
    return walker.survey


class _Walker:
    def __init__(self) -> None:
        self.survey = Survey()
        self.sheet = SheetSurvey("", 0)
        self.rows = self.columns = range(0)

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "table":
            self.sheet, self.rows = self.survey.begin(attributes["table:name"]), range(0)
        elif tag == "table-row":
            self.rows, self.columns = _next_run(self.rows, attributes.get("table:number-rows-repeated")), range(0)
        elif tag in ("table-cell", "covered-table-cell"):
            self.columns = _next_run(self.columns, attributes.get("table:number-columns-repeated"))
            if "office:value-type" in attributes or "table:formula" in attributes:
                self._note_filled(attributes)

    def _note_filled(self, cell: Attributes) -> None:
        self.sheet.reach(self.rows[-1], self.columns[-1])
        kind = cell.get("office:value-type")
        if span := int(cell.get("table:number-rows-spanned", 1)) - 1:
            self.sheet.merged_down.append(((self.rows[0], self.columns[0]), self.rows[0] + span))
        if kind == "percentage":
            self.sheet.percentages.update((row, column) for row in self.rows for column in self.columns)
        elif kind is None or cell.get("calcext:value-type") == "error":
            for row in self.rows:
                self.sheet.flaws[row] |= dict.fromkeys(self.columns, Flaw.ERROR if kind else Flaw.UNSAVED_FORMULA)


def _next_run(last: range, repeats: str | None) -> range:
    return range(last.stop, last.stop + int(repeats or 1))
