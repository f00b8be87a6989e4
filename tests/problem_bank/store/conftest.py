import pytest

from tests.support.bank import in_this_process


@pytest.fixture(autouse=True)
def _quick_trials(db, monkeypatch):
    monkeypatch.setattr("problem_bank.authoring.trial.isolated", in_this_process)
