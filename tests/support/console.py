"""The process behind `Site.call`: runs pickled calls with a site's own settings and database."""

import pickle
import sys
import traceback

import django
from django.db import close_old_connections


def answer_calls(calls, answers):
    while calls.peek(1):
        function, arguments, keywords = pickle.load(calls)
        close_old_connections()
        try:
            answer = pickle.dumps((function(*arguments, **keywords), None))
        except Exception:
            answer = pickle.dumps((None, traceback.format_exc()))
        answers.write(answer)
        answers.flush()


if __name__ == "__main__":
    answers, sys.stdout = sys.stdout.buffer, sys.stderr
    django.setup()
    answer_calls(sys.stdin.buffer, answers)
