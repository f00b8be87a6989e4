"""Real threads, each with its own connection, on PostgreSQL and on SQLite."""

from tests.support import grade_races


def test_an_attempt_being_marked_as_a_regrade_is_applied_ends_on_the_new_key(bare_site):
    assert bare_site.call(grade_races.regrade_while_an_attempt_is_marked) == ([10], "applied")


def test_papers_confirmed_twice_at_once_are_recorded_once(bare_site):
    assert bare_site.call(grade_races.confirm_papers_twice_at_once) == ([0, 1], 1)
