"""Books and problems as ZIP files and folders, in whatever encoding they were saved."""

import io
import zlib
from pathlib import Path, PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from problem_bank.authoring.files import MAX_BOOK_CHARACTERS, MAX_FILES, TOO_LARGE, Files, check_path, check_size
from problem_bank.authoring.spreadsheets import cells_text
from problem_bank.definitions.library import BOOK_FILE
from problem_bank.definitions.loading import CELL_SEPARATOR
from problem_bank.errors import UserError
from problem_bank.tabular import TableError
from problem_bank.tabular.decoding import decode
from problem_bank.text import Text

MAX_UNPACKED_BYTES = 2 * MAX_BOOK_CHARACTERS  # a Cyrillic letter takes two
BOOK_PATTERNS = ("*.yaml", "tables/*.csv", "tables/*.yaml", "text/*.yaml")

_DAMAGED = Text(
    "Це не звичайний ZIP-архів, або він пошкоджений чи захищений паролем.",
    "This is not an ordinary ZIP file, or it is damaged or has a password.",
)
_ONE_BOOK = Text("В архіві має бути рівно один файл book.yaml.", "The archive must hold exactly one book.yaml.")
_TWICE = Text("Файл «{path}» є в архіві двічі.", "The file “{path}” is in the archive twice.")


def pack(folder: str, files: Files) -> bytes:
    packed = io.BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        for path in sorted(files):
            archive.writestr(f"{folder}/{path}", files[path])
    return packed.getvalue()


def unpack(filename: str, content: bytes) -> tuple[str, dict[str, str]]:
    """The folder's name and the files of an archive; or no name and the one file of a lone problem."""
    if len(content) > MAX_UNPACKED_BYTES:
        raise UserError(TOO_LARGE)
    if not content.startswith(b"PK"):
        path = check_path(filename.removesuffix(".yml") + ".yaml" if filename.endswith(".yml") else filename)
        return "", {path: _text(path, content)}
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            return _read(archive)
    except (BadZipFile, zlib.error, RuntimeError, EOFError, ValueError) as error:
        raise UserError(_DAMAGED) from error


def files_in(folder: Path) -> dict[str, str]:
    """A book's folder as an editor or a spreadsheet saved it, read as its archive would be."""
    paths = [path for pattern in BOOK_PATTERNS for path in folder.glob(pattern) if not path.name.startswith(".")]
    if len(paths) > MAX_FILES or sum(path.stat().st_size for path in paths) > MAX_UNPACKED_BYTES:
        raise UserError(TOO_LARGE)
    named = {path.relative_to(folder).as_posix(): path for path in paths}
    return {name: _text(name, path.read_bytes()) for name, path in named.items()}


def _read(archive: ZipFile) -> tuple[str, dict[str, str]]:
    members = [(_path(member), member) for member in archive.infolist() if not _is_litter(member)]
    if len(members) > MAX_FILES or sum(member.file_size for _, member in members) > MAX_UNPACKED_BYTES:
        raise UserError(TOO_LARGE)
    roots = [
        path.parent for path, _ in members if path.name == BOOK_FILE and path.parent.name not in ("tables", "text")
    ]
    if len(roots) != 1:
        raise UserError(_ONE_BOOK)
    files: dict[str, str] = {}
    for whole, member in members:
        path = check_path(str(whole.relative_to(roots[0])) if whole.is_relative_to(roots[0]) else f"/{whole}")
        if path.lower() in map(str.lower, files):
            raise UserError(_TWICE.format(path=path))
        if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # the others unpack without a bound
            raise UserError(_DAMAGED)
        with archive.open(member) as file:
            files[path] = _text(path, file.read(member.file_size + 1))
    check_size(files)
    return roots[0].name, files


def _path(member: ZipInfo) -> PurePosixPath:
    return PurePosixPath(member.filename.replace("\\", "/"))


def _is_litter(member: ZipInfo) -> bool:
    """What a file manager adds by itself."""
    name = _path(member).name
    return member.is_dir() or name.startswith(".") or name.lower() in ("thumbs.db", "desktop.ini")


def _text(path: str, content: bytes) -> str:
    try:
        text = decode(content).replace("\r\n", "\n").replace("\0", "")
        headings = text.partition("\n")[0].split(CELL_SEPARATOR)
        resaved = path.endswith(".csv") and (len(headings) < 2 or not all(map(str.strip, headings)))
        return cells_text(text) if resaved else text
    except TableError as error:
        raise UserError(Text.same("{path}: {cause}").format(path=path, cause=error.message)) from error
