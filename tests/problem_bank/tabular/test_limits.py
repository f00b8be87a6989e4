import subprocess
import sys
from pathlib import Path

import pytest

from problem_bank.tabular import limits
from tests.support.workbooks import built_xlsx, with_part, xlsx

FILES = Path(__file__).parent / "files"
READ_UNDER_CAPS = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (300 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (5, 5))
from problem_bank.tabular import TableError, read_sheets
try:
    print(len(read_sheets(sys.stdin.buffer.read())[0].rows), "rows")
except TableError as error:
    print(ascii(str(error)))
"""


def repeated_ods_rows():
    row = b'<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" '
    row += b'office:value="1" table:number-columns-repeated="1000"/></table:table-row></table:table>'
    return with_part((FILES / "cells.ods").read_bytes(), "content.xml", lambda xml: xml.replace(b"</table:table>", row))


CASES = {
    "file size": (lambda: b"a" * (limits.MAX_FILE_BYTES + 1), "at most 20 MB"),
    "rows": (lambda: b"a\n" * 5_000_000, "reaches row 5000000"),
    "columns": (lambda: b"a," * 300, "column 301"),
    "one endless line": (lambda: b"a," * 5_000_000, "column 5000001"),
    "a long cell": (lambda: b"a,b\n" + b"x" * 40_000, "Row 2. A cell's text is too long"),
    "padding is no data": (lambda: b"a;b\n" + b";\n" * 1_048_575, "1 rows"),
    "unpacked size": (
        lambda: with_part(xlsx(a=[["a"]]), "xl/sharedStrings.xml", lambda _: b" " * (limits.MAX_UNPACKED_BYTES + 1)),
        "once unpacked",
    ),
    "one string in many cells": (lambda: xlsx(a=[["x" * 30_000] * 10] * 100), "once unpacked"),
    "a far cell in xlsx": (
        lambda: built_xlsx(lambda book: book.add_worksheet().write("XFD1048576", 1)),
        "reaches row 1048576 and column 16384",
    ),
    "a far cell in xls": ((FILES / "far.xls").read_bytes, "reaches row 65001 and column 251"),
    "repeats in ods": (repeated_ods_rows, "column 1000"),
    "sheets": (lambda: xlsx(**{f"s{n}": [] for n in range(limits.MAX_SHEETS + 1)}), "Too many sheets"),
}


@pytest.mark.parametrize(("make", "said"), CASES.values(), ids=CASES)
def test_a_file_past_a_limit_is_refused_within_little_memory_and_time(make, said):
    output = subprocess.check_output([sys.executable, "-c", READ_UNDER_CAPS], input=make(), cwd=FILES.parents[3])
    assert said in output.decode()
