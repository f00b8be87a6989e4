import json
from pathlib import Path

import openpyxl
import pytest

from grader.cli import main
from problem_bank.definitions.chain import solve
from problem_bank.definitions.library import shipped_problem, shipped_problems
from problem_bank.definitions.problem import Scheme
from problem_bank.definitions.variants import issuable_names
from tests.support.pdfs import text_of


@pytest.fixture
def sheets(tmp_path, capsys):
    def run(rows, *problems):
        (tmp_path / "roster.csv").write_text("\n".join(["name,code,group", *rows]), "utf-8")
        files = [str(tmp_path / "roster.csv"), "--out", str(tmp_path / "out")]
        status = main(["sheets", *files, "--problems", *problems, "--json", "--lang", "en", "--deadline", "1 May"])
        out, err = capsys.readouterr()
        return status, json.loads(out or "null"), err

    return run


def test_each_student_gets_a_file_and_the_key_lies_beside_them(sheets, tmp_path):
    rows = ["Коваль Іван,2134,A", "Коваль Іван,2207,A", "../=1+1 Ann,2334,B"]
    status, written, _ = sheets(rows, "foundations/winter-clothing")
    assert status == 0
    assert sorted((tmp_path / "out/students").iterdir()) == sorted(Path(entry["file"]) for entry in written)
    assert [entry["problems"][0]["variant"] for entry in written] == ["34", "07", "34"]
    assert "Code 2207 Variant 07 Deadline 1 May" in text_of(Path(written[1]["file"]).read_bytes())

    flux = solve(shipped_problem("foundations/winter-clothing"), "07").answers["q"]
    key = text_of((tmp_path / "out/key.pdf").read_bytes())
    assert f"q = {flux:.4g} W/m²" in key
    assert key.count("Variant 34") == 1
    _, header, _, second, _ = openpyxl.load_workbook(tmp_path / "out/key.xlsx").active.values
    assert (second[3], second[5]) == ("07", pytest.approx(flux, rel=1e-5))
    assert header[5].endswith("q, W/m²")


def test_list_numbers_count_within_each_group(sheets):
    problem = next(it for it in shipped_problems() if it.variants.scheme is Scheme.LIST_NUMBER)
    _, written, _ = sheets(["A a,51,X", "B b,52,Y", "C c,53,X"], problem.id)
    assert [it["problems"][0]["replaces"] or it["problems"][0]["variant"] for it in written] == ["1", "1", "2"]


def test_an_impossible_variant_is_replaced_and_reported(sheets):
    problem, name = next(
        (problem, name)
        for problem in shipped_problems()
        if problem.requires and problem.variants.scheme in (Scheme.ROW, Scheme.LIST_NUMBER)
        for name in issuable_names(problem)
        if not solve(problem, name).solvable
    )
    _, written, err = sheets([f"Student {number},{number},A" for number in range(1, int(name) + 1)], problem.id)
    (issued,) = written[-1]["problems"]
    assert issued["replaces"] == name
    assert solve(problem, issued["variant"]).solvable
    assert f"Student {name}: variant {name} of {problem.id} cannot be solved" in err
    assert f"in place of variant {name}" in text_of(Path(written[-1]["file"]).read_bytes())


@pytest.mark.parametrize(
    ("row", "problem", "cause"),
    [
        ("Ann,12,A", "foundations/drier", "Perhaps foundations/dryer"),
        ("Ann,,A", "foundations/dryer", "code is missing"),
    ],
)
def test_bad_input_gets_one_line_and_nothing_is_written(sheets, tmp_path, row, problem, cause):
    status, written, err = sheets([row], problem)
    assert (status, written, err.count("\n")) == (1, None, 1)
    assert cause in err
    assert not (tmp_path / "out").exists()
