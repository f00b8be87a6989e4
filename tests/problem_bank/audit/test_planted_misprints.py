from tests.support.misprints import EXAMPLES, TABLES, measure


def test_planted_misprints_are_found_and_sound_numbers_left_alone():
    tally = measure(rounds=5)
    assert tally.planted["All"] > 400
    for part in ("All", TABLES, EXAMPLES):
        assert tally.found_share(part) >= 0.85, tally.missed
        assert tally.flagged_share(part) <= 0.02, tally.false_alarms
