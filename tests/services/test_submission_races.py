"""Real threads, each with its own connection, on PostgreSQL and on SQLite."""

from tests.support import races


def test_three_at_once_on_the_last_attempt_make_one(bare_site):
    assert bare_site.call(races.race_for_the_last_attempt) == (
        2,
        2,
        ["All attempts at this problem have been used."] * 2,
    )


def test_one_form_twice_at_once_is_one_attempt_and_both_succeed(bare_site):
    assert bare_site.call(races.send_one_form_twice) == (True, 1, 1)


def test_two_workers_at_once_leave_the_best_grade_and_an_unbroken_history(bare_site):
    points, history, jobs = bare_site.call(races.mark_two_attempts_at_once)
    assert points == 10
    assert history in ([(None, 10)], [(None, 5), (5, 10)])
    assert jobs == [("done", 1)] * 2


def test_a_nul_and_a_lone_surrogate_are_stored_and_marked(bare_site):
    assert bare_site.call(races.submit_odd_characters) == ("8␀�", 0.5)
