"""Which problems and variants a table's finding touches: those whose solution reads the cell or the column."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from problem_bank.audit.findings import Kind
from problem_bank.audit.rebuilding import rebuilt
from problem_bank.audit.tables.report import CheckedTable
from problem_bank.definitions.chain import solve
from problem_bank.definitions.problem import Problem
from problem_bank.definitions.variants import variant_names
from problem_bank.properties.tables import Correction, Table


def variants_by_finding(problem: Problem, checked: Mapping[str, CheckedTable]) -> dict[str, list[str]]:
    """A solution notes the errata that it passes, so every finding is made one before the variants are solved."""
    tables = tuple(_marked(table, checked[table.id]) if table.id in checked else table for table in problem.tables)
    found: dict[str, list[str]] = defaultdict(list)
    if not any(table.corrections for table in tables):
        return found
    marked = rebuilt(problem, tables=tables)
    for name in variant_names(marked):
        for erratum in solve(marked, name).errata:
            found[erratum.id].append(name)
    return found


def _marked(table: Table, checked: CheckedTable) -> Table:
    aged: Iterable[Correction] = (
        Correction(column=finding.id.rpartition(":")[2], scale=finding.scale, reason=finding.explanation)
        for finding in checked.findings
        if finding.kind is Kind.OLD_DATA or (finding.kind is Kind.TABLE_COLUMN and finding.printed is None)
    )
    # Of two corrections of one thing the later holds, and that is the recorded one.
    return rebuilt(table, corrections=(*aged, *checked.mended.corrections, *table.corrections))
