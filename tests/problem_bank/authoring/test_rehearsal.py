import pytest

from problem_bank.authoring import rehearsal
from problem_bank.authoring.trial import try_problems
from problem_bank.definitions.loading import parse_problem
from problem_bank.errors import UserError
from problem_bank.text import Text
from tests.support.bank import WALL, in_this_process


def tried(source):
    return try_problems([parse_problem(source, "rehearsed/wall", Text.same("Own"), None)])


def test_a_text_that_is_too_long_in_just_one_variant_is_refused(monkeypatch):
    monkeypatch.setattr("problem_bank.authoring.trial.isolated", in_this_process)
    paragraph = f"  - {{when: dt < 35, text: [Текст, '{'{delta} ' * 5000}']}}\n"
    with pytest.raises(UserError, match="variant 2 is too long for a sheet"):
        tried(WALL.replace("variants:\n", paragraph + "variants:\n"))


def test_a_problem_that_marks_too_slowly_is_refused(monkeypatch):
    monkeypatch.setattr("problem_bank.authoring.trial.isolated", in_this_process)
    monkeypatch.setattr(rehearsal, "STUDENT_SECONDS", -1)
    with pytest.raises(UserError, match=r"marking variant [12] takes over"):
        tried(WALL)
