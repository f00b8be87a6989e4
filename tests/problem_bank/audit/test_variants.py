from problem_bank.audit import Kind, audit_problem
from tests.support.problems import problem_with

LISTED = {"scheme": "list-number"}
N = [{"key": "x", "by_number": "n"}]


def causes(problem):
    return {each.kind: each.affected[0].variants for each in audit_problem(problem)}


def test_each_cause_is_one_finding_with_its_variants():
    problem = problem_with(
        [
            {"key": "y", "formula": 'table("line", "y", x)'},
            {"key": "Nu", "formula": "turbulent_tube_nusselt(2000 * x, 1, 1)"},
        ],
        N,
        variants=LISTED,
        tables=[{"name": "line", "extrapolate": True, "csv": "x;y\n1;2\n28;56"}],
        requires=[{"that": "x > 2", "reason": "Too small."}],
        cautions=[{"when": "x == 7 or x == 9", "note": "Unlucky."}],
    )
    assert causes(problem) == {
        Kind.IMPOSSIBLE_VARIANT: ("1", "2"),
        Kind.OUT_OF_RANGE: ("3", "4"),
        Kind.UNSOUND_VARIANT: ("7", "9"),
        Kind.BEYOND_TABLE: ("29", "30"),
    }


def test_generated_variants_are_not_the_books_fault():
    given = [{"key": "x", "value": 5, "range": [1, 200, 1]}]
    steps = [{"key": "y", "formula": "2 * x"}]
    assert causes(problem_with(steps, given, cautions=[{"when": "x > 9", "note": "Large."}])) == {}
    everywhere = problem_with(steps, given, cautions=[{"when": "x > 4", "note": "Large."}])
    assert causes(everywhere) == {Kind.UNSOUND_VARIANT: ("book",)}


def test_a_mended_datum_and_a_note_are_reported():
    given = [*N, {"key": "t", "unit": "degC", "value": 30, "printed": {"value": "300", "reason": "A zero too many."}}]
    problem = problem_with([{"key": "y", "formula": "x * t"}], given, variants=LISTED, notes=[{"text": "Unclear."}])
    datum, note = audit_problem(problem)
    assert (datum.id, datum.printed, datum.expected, datum.recorded) == ("own/problem:t", 300, 30, True)
    assert len(datum.affected[0].variants) == 30
    assert (note.kind, note.printed, note.problems) == (Kind.NOTE, None, ["own/problem"])
