import pytest

from problem_bank.text import Text
from problem_bank.turns import BusyError, Turns
from tests.support.turns import all_taken


def test_one_too_many_is_refused_until_a_turn_is_free():
    turns = Turns(2, Text.same("Busy"))
    with all_taken(turns, by="olena"):
        with pytest.raises(BusyError, match="Busy"), turns.taken("olena"):
            pass
        with turns.taken("taras"):
            pass
    with turns.taken("olena"):
        pass


def test_a_turn_covers_nested_work_and_is_given_back_after_an_error():
    turns = Turns(1, Text.same("Busy"))
    with pytest.raises(ZeroDivisionError), turns.taken(), turns.taken():
        raise ZeroDivisionError
    with all_taken(turns), pytest.raises(BusyError), turns.taken():
        pass
