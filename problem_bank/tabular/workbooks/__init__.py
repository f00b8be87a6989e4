"""XLSX, XLS and ODS. Calamine reads the values, and a survey of the file finds what it does not tell.

Both run in a process of their own under a cap on time and memory: Calamine aborts the process that it runs in when a
damaged file makes it ask for too much.
"""

import json
import subprocess
import sys
from pathlib import Path

import problem_bank
from problem_bank.tabular import limits
from problem_bank.tabular.cells import Flaw, Row, Sheet
from problem_bank.tabular.faults import TableError
from problem_bank.text import Text

ZIP_SIGNATURE = b"PK\x03\x04"
COMPOUND_SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")


def is_workbook(data: bytes) -> bool:
    return data.startswith((ZIP_SIGNATURE, COMPOUND_SIGNATURE))


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        answer = subprocess.run(
            [sys.executable, "-m", f"{__name__}.child"],
            input=data,
            capture_output=True,
            cwd=Path(problem_bank.__file__).parent.parent,
            timeout=2 * limits.WORKBOOK_SECONDS,  # by the clock; the child caps its own processor time
            check=True,
        )
    except subprocess.SubprocessError as error:
        raise TableError.because(limits.TOO_HEAVY) from error
    result = json.loads(answer.stdout)
    if "cause" in result:
        raise TableError.because(Text(*result["cause"]), result["row"], result["sheet"])
    return [
        Sheet(
            name if len(result["sheets"]) > 1 else "",
            [Row(number, tuple(cells), {at: Flaw[flaw] for at, flaw in flaws}) for number, cells, flaws in rows],
        )
        for name, rows in result["sheets"]
    ]
