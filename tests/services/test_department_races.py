"""Real threads, each with its own connection, on PostgreSQL and on SQLite."""

from tests.support import grade_sheets


def test_sheets_closed_at_once_take_numbers_in_turn_and_each_group_closes_once(bare_site):
    assert bare_site.call(grade_sheets.close_three_groups_twice_at_once) == ([1, 2, 3], 3)


def test_two_uses_of_the_first_run_link_at_once_make_one_administrator(bare_site):
    assert bare_site.call(grade_sheets.use_the_first_run_link_twice_at_once) == ([False, True], 1)
