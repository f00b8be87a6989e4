"""A fictional department to try the site on. Every step checks what is there, so running it again is safe."""

from assignments.jobs.runner import run_waiting
from grader.demo import homework, people
from problem_bank.text import Text


def build_demo() -> list[tuple[Text, str, str]]:
    """Returns a role, a username and a password for each sign-in."""
    course = people.demo_course()
    homework.issue_homework(course)
    run_waiting()
    homework.hand_in_work(course)
    run_waiting()
    return people.sign_ins(course)
