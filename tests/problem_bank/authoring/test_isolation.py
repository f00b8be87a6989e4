import math
import sys
import time

import pytest

from problem_bank.authoring.isolation import isolated
from problem_bank.authoring.trial import try_problems
from problem_bank.definitions.loading import parse_problem
from problem_bank.errors import DefinitionError, UserError
from problem_bank.text import Text
from problem_bank.units import check
from tests.support.bank import WALL


def test_a_trial_comes_back_from_a_process_of_its_own():
    (trial,) = try_problems([parse_problem(WALL, "isolated/wall", Text.same("Own"), None)])
    assert trial.answers == {"1": {"R": 0.5, "q": 80}, "2": {"R": 0.25, "q": 120}}
    assert (list(trial.unsolvable), trial.obstacle) == (["3"], None)


@pytest.mark.parametrize("work", [(time.sleep, 600), (sum, range(10**15))], ids=["waiting", "calculating"])
def test_work_that_takes_too_long_is_stopped(work):
    with pytest.raises(UserError, match="did not finish in 1 s"):
        isolated(1, *work)


def test_errors_come_back_in_words():
    with pytest.raises(DefinitionError, match="Unknown unit"):
        isolated(60, check, "parsec")
    with pytest.raises(UserError, match="broke off with an error: ValueError"):
        isolated(60, math.sqrt, -1)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_work_that_takes_too_much_memory_is_stopped():
    with pytest.raises(UserError, match="more than 1 GB of memory"):
        isolated(60, bytearray, 2**30)
