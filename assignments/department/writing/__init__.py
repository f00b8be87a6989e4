"""Grade sheets as files. Several go into one file: a part of the PDF, a worksheet or a stretch of the CSV each."""

from collections.abc import Sequence

from assignments.department.grade_sheet import GradeSheet
from assignments.department.wording import wording
from problem_bank.tabular import Format

CONTENT_TYPES = {"pdf": "application/pdf", "xlsx": Format.XLSX.content_type, "csv": Format.CSV.content_type}
EXTENSIONS = tuple(CONTENT_TYPES)


def write(sheets: Sequence[GradeSheet], extension: str, language: str) -> bytes:
    # Imported here so that the site starts without ReportLab and XlsxWriter.
    from assignments.department.writing import csv, pdf, xlsx

    worded = [wording(sheet, language) for sheet in sheets]
    if extension == "pdf":
        return pdf.sheets_pdf(worded, language)
    return xlsx.sheets_xlsx(worded) if extension == "xlsx" else csv.sheets_csv(worded)
