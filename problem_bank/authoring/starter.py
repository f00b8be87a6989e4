"""The problem that a new one starts from."""

import re
from pathlib import Path


def starter(language: str) -> str:
    """The file holds each comment twice, marked `#uk` and `#en`; the reader gets one."""
    text = Path(__file__).with_suffix(".yaml").read_text("utf-8")
    return re.sub(r"(?m)^#(uk|en)( .*\n)", lambda line: f"#{line[2]}" if line[1] == language else "", text)
