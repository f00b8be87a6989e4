"""Doing a piece of work in a process of its own, so that no problem file can keep the site busy for long."""

import logging
import pickle
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import problem_bank
from problem_bank.errors import UserError
from problem_bank.text import Text

Result = TypeVar("Result")

_TOO_LONG = Text(
    "Обчислення не завершилися за {seconds} с. Спростіть формули, зменште таблиці або повторіть пізніше.",
    "The calculation did not finish in {seconds} s. Simplify the formulas, shorten the tables, or try again later.",
)
_BROKE = Text("Обчислення перервалися з помилкою: {cause}", "The calculation broke off with an error: {cause}")

logger = logging.getLogger(__name__)


def isolated(seconds: int, work: Callable[..., Result], *arguments: Any) -> Result:
    """`work(*arguments)`, stopped after `seconds`. Whatever goes wrong comes back as a `UserError`."""
    try:
        finished = subprocess.run(
            [sys.executable, "-m", __name__],
            input=pickle.dumps((work, arguments)),
            capture_output=True,
            cwd=Path(problem_bank.__file__).parent.parent,
            timeout=seconds,
            check=True,
        )
    except subprocess.TimeoutExpired as error:
        raise UserError(_TOO_LONG.format(seconds=seconds)) from error
    except subprocess.CalledProcessError as error:
        trace = error.stderr.decode(errors="replace").strip()
        logger.error("%s failed: %s", work.__name__, trace)
        raise UserError(_BROKE.format(cause=trace.rpartition("\n")[2][:200] or error.returncode)) from error
    result: Result | UserError = pickle.loads(finished.stdout)
    if isinstance(result, UserError):
        raise result
    return result


def _serve() -> None:
    work, arguments = pickle.load(sys.stdin.buffer)
    try:
        result = work(*arguments)
    except UserError as error:
        result = error
    pickle.dump(result, sys.stdout.buffer)


if __name__ == "__main__":
    _serve()
