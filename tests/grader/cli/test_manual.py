"""The examples of the command line's manual, run as they are printed."""

import re
import subprocess
import sys
from pathlib import Path

from tests.support.factories import make_course
from tests.support.processes import PATIENCE_SECONDS, ROOT


def add_course():
    return make_course().pk


def test_every_example_runs(embedded_site, tmp_path):
    embedded_site.run("migrate", "--skip-checks")
    embedded_site.run("load_books")
    assert embedded_site.call(add_course) == 1
    examples = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / "command-line.md").read_text("utf-8"), re.DOTALL)
    path = f"{Path(sys.executable).parent}:{embedded_site.environment['PATH']}"

    result = subprocess.run(
        ["sh", "-exc", "\n".join(examples)],
        cwd=tmp_path,
        env=embedded_site.environment | {"PATH": path},
        capture_output=True,
        encoding="utf-8",
        timeout=5 * PATIENCE_SECONDS,
    )

    assert result.returncode == 0, result.stderr
    written = {file.name for file in tmp_path.rglob("*")}
    assert {"questions.xml", "key.pdf", "key.xlsx", "print.pdf", "sheets.pdf"} <= written
