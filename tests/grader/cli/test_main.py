import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

from grader.cli import COMMANDS, main, output
from problem_bank.errors import UserError
from problem_bank.text import Text
from tests.support.processes import ROOT


@pytest.fixture
def solve_runs(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")

    def install(run):
        command = SimpleNamespace(add_arguments=output.add_json_option, run=run)
        monkeypatch.setitem(sys.modules, "grader.cli.solve", command)

    return install


def test_help_lists_every_command_and_imports_nothing_heavy():
    code = "import sys, grader.cli; grader.cli.main(['--help']); print(*sys.modules, file=sys.stderr)"
    result = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, encoding="utf-8", check=True)
    assert all(f"  {name} " in result.stdout for name in COMMANDS)
    assert not {"django", "celery", "CoolProp", "numpy", "rich"} & set(result.stderr.split())


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_describes_itself(name, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help", "--lang", "uk"])
    assert COMMANDS[name].uk.split()[0] in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "status", "line"),
    [
        (["solve"], 1, "No such problem"),
        (["solve", "--lang", "uk"], 1, "Немає задачі"),
        (["--lang=uk", "solve"], 1, "Немає задачі"),
        (["solve", "--colour"], 2, "--colour"),
        (["solve", "--lang", "fr"], 2, "--lang"),
        (["slove"], 1, 'did you mean "solve"'),
        (["worker", "--concurrency", "0"], 2, "whole number"),
        (["serve", "--port", "70000"], 1, "Cannot listen"),
        (["backup", "no/such/folder.zip"], 1, "no folder"),
        (["restore", "missing.zip"], 1, "missing.zip"),
    ],
)
def test_bad_input_gets_one_line(solve_runs, capsys, monkeypatch, arguments, status, line):
    def refuse(args):
        raise UserError(Text("Немає задачі", "No such\nproblem"))

    monkeypatch.setattr("signal.signal", lambda number, handler: None)
    solve_runs(refuse)
    assert main(arguments) == status
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert line in err


def test_standard_output_holds_only_the_json(solve_runs, capsys):
    def run(args):
        output.print_progress("working")
        output.print_json({"json": args.json, "lang": args.lang})
        return 0

    solve_runs(run)
    assert main(["solve", "--json", "--lang", "uk"]) == 0
    assert json.loads(capsys.readouterr().out) == {"json": True, "lang": "uk"}


def test_a_table_keeps_users_text_as_typed(capsys):
    cell = "[bold]" + "довге " * 40 + ":fire:"
    output.print_table(["name"], [[cell]])
    assert cell in capsys.readouterr().out
