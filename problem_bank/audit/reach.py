"""What a table's findings touch: the variants and examples whose solution reads the cell or the column."""

from collections.abc import Mapping

from problem_bank.audit.findings import Kind
from problem_bank.audit.rebuilding import rebuilt
from problem_bank.audit.tables.report import CheckedTable
from problem_bank.definitions.problem import Problem
from problem_bank.properties.tables import Correction, Table


def with_findings_as_errata(problem: Problem, checked: Mapping[str, CheckedTable]) -> Problem:
    """A solution notes the errata that it passes, so it then notes the findings too, recorded or not."""
    tables = tuple(_marked(table, checked[table.id]) if table.id in checked else table for table in problem.tables)
    return rebuilt(problem, tables=tables) if any(table.corrections for table in tables) else problem


def _marked(table: Table, checked: CheckedTable) -> Table:
    unmended = (
        Correction(column=finding.id.rpartition(":")[2], scale=finding.scale, reason=finding.explanation)
        for finding in checked.findings
        if finding.kind is Kind.OLD_DATA or (finding.kind is Kind.TABLE_COLUMN and finding.printed is None)
    )
    # Of two corrections of one thing the later holds, and that is the recorded one.
    return rebuilt(table, corrections=(*unmended, *checked.mended.corrections, *table.corrections))
