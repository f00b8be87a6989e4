from problem_bank.definitions.library import shipped_problem_ids
from tests.support.classroom import simulate


def test_a_simulated_class_is_marked_fairly_on_every_problem():
    tally = simulate(shipped_problem_ids(), variants_each=10)

    assert tally.share("honest") >= 0.995, tally.failures["honest"]
    assert tally.share("chart") >= 0.995, tally.failures["chart"]
    assert tally.failures["misprint"] == []
    assert tally.tried["misprint"] > 20
    assert tally.share("slip") >= 0.97, tally.failures["slip"]
    assert tally.share("guess") < 0.02
    assert tally.share("neighbour full") < 0.03
