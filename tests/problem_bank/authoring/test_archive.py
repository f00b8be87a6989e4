import io
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest

from problem_bank.authoring.archive import MAX_UNPACKED_BYTES, pack, unpack
from problem_bank.authoring.files import MAX_PROBLEMS
from problem_bank.errors import UserError

BOOK = {"book.yaml": "title: Стіни\n"}


def zipped(members, method=ZIP_DEFLATED):
    content = io.BytesIO()
    with ZipFile(content, "w", method) as archive:
        for path, data in members.items():
            archive.writestr(path, data)
    return content.getvalue()


def test_a_folder_zipped_again_on_another_system_reads_the_same():
    files = {**BOOK, "tables/a.csv": "t;x\n1;0,5\n"}
    again = {
        "walls\\book.yaml": "title: Стіни\r\n".encode("utf-8-sig"),
        "walls/tables/a.csv": 't,x\r\n1,"0,5"\r\n',
        "walls/.DS_Store": "x",
        "__MACOSX/walls/._book.yaml": "x",
    }
    assert unpack("a.zip", zipped(again)) == unpack("a.zip", pack("walls", files)) == ("walls", files)


def test_a_lone_file_is_one_problem():
    assert unpack("wall.yml", b"title: x\n") == ("", {"wall.yaml": "title: x\n"})


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (lambda: zipped({**BOOK, "../up.yaml": ""}), "no place in a book"),
        (lambda: zipped({**BOOK, "run.py": ""}), "run.py"),
        (lambda: zipped({"a.yaml": "x"}), "exactly one book.yaml"),
        (lambda: zipped({**BOOK, "a.yaml": "x", "A.yaml": "x"}), "twice"),
        (lambda: zipped({**BOOK, "a.yaml": " " * MAX_UNPACKED_BYTES}), "too large"),
        (lambda: zipped(BOOK | {f"p{n}.yaml": "x" for n in range(MAX_PROBLEMS + 1)}), "too large"),
        (lambda: zipped(BOOK)[:40], "damaged"),
        (lambda: zipped(BOOK, ZIP_BZIP2), "not an ordinary ZIP"),
    ],
)
def test_a_bad_archive_is_refused_with_its_cause(content, said):
    with pytest.raises(UserError, match=said):
        unpack("a.zip", content())
