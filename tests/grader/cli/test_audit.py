import json

import pytest

from grader.cli import main


def test_json_holds_one_entry_a_root_error(capsys):
    assert main(["audit", "processes", "--json", "--lang", "en"]) == 0
    entries = json.loads(capsys.readouterr().out)
    contract = {"book", "where", "kind", "printed", "expected", "unit", "explanation", "problems"}
    assert all(contract <= entry.keys() for entry in entries)
    (slope,) = (entry for entry in entries if entry["printed"] == 0.0015)
    assert (slope["expected"], slope["problems"]) == (0.00015, ["processes/two-layer-wall"])
    assert 2.6 in [each["printed"] for each in slope["inherited"]]
    assert 2.6 not in [entry["printed"] for entry in entries]


def test_a_table_for_people(capsys):
    assert main(["audit", "processes", "--lang", "uk"]) == 0
    out = capsys.readouterr().out
    assert "Розв’язок бере інші дані" in out
    assert "0,0015" in out


@pytest.mark.parametrize(
    ("encoding", "separator"), [("utf-8", ";"), ("utf-8-sig", ";"), ("cp1251", ";"), ("utf-16", "\t")]
)
def test_a_folder_of_ones_own(tmp_path, capsys, encoding, separator):
    folder = tmp_path / "mine"
    (folder / "tables").mkdir(parents=True)
    (folder / "book.yaml").write_text("title: Моя книга\ncredit: Кафедра\n", encoding)
    rows = [f"{t};{'1,530' if t == 50 else f'{1.3 + t / 1000:.3f}'}" for t in range(0, 100, 10)]
    (folder / "tables" / "brick.csv").write_text("\n".join(["t;lam", *rows]).replace(";", separator), encoding)
    assert main(["audit", str(folder), "--json"]) == 0
    (entry,) = json.loads(capsys.readouterr().out)
    assert (entry["book"], entry["printed"], entry["expected"]) == ("mine", 1.53, 1.35)


def test_an_unknown_book_is_one_clear_line(capsys):
    assert main(["audit", "nonesuch", "--json", "--lang", "en"]) == 1
    out, err = capsys.readouterr()
    assert out == ""
    assert err.count("\n") == 1
    assert "nonesuch" in err
    assert "foundations" in err
