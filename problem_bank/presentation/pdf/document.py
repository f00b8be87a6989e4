"""Writing pages as a ReportLab document, with font subsets that are built once in a process."""

import re
import threading
import zlib
from collections.abc import Iterable
from functools import lru_cache
from hashlib import sha256
from typing import Any

from reportlab.pdfbase import pdfdoc
from reportlab.pdfbase.ttfonts import FF_NONSYMBOLIC, FF_SYMBOLIC, makeToUnicodeCMap

from problem_bank.presentation.fonts import subset
from problem_bank.presentation.pdf.pages import PORTRAIT, Paper, Part, footer, page_bodies

CREATOR = "Thermograder"
COMPRESSION = 3
_FONT = re.compile(r"/F(\w+) ")
_SUBSETTING = threading.Lock()  # a typeface reads its file through one cursor


def write_pdf(
    parts: Iterable[Part], *, title: str, language: str, paper: Paper = PORTRAIT, duplex: bool = False
) -> bytes:
    """With `duplex`, a blank page follows a part that would end on the front of a leaf."""
    file = _File(paper)
    for part in parts:
        bodies = [file.stream(body) for body in page_bodies(part.blocks, paper)]
        for number, body in enumerate(bodies, start=1):
            file.add_page(body, file.stream(footer(part.footer, number, len(bodies), paper)))
        if duplex and len(bodies) % 2:
            file.add_page(file.stream(""))
    return file.finish(title, language)


class _File:
    def __init__(self, paper: Paper) -> None:
        document: Any = pdfdoc.PDFDocument()
        self._document = document
        self._size = f"[0 0 {paper.width:.2f} {paper.height:.2f}]"
        self._fonts: set[str] = set()
        self._streams: dict[bytes, str] = {}
        self._resources = pdfdoc.PDFDictionary({})
        self._common = f"/Parent {self._refer(self._document.Pages)} /Resources {self._refer(self._resources)}"

    def stream(self, drawn: str) -> str:
        """Students with the same variants have the same pages, which a file for printing holds once."""
        fonts, packed = _content(drawn)
        if packed not in self._streams:
            self._fonts |= fonts
            self._streams[packed] = self._refer(_Ready(packed))
        return self._streams[packed]

    def add_page(self, *streams: str) -> None:
        page = f"<< /Type /Page {self._common} /MediaBox {self._size} /Contents [{' '.join(streams)}] >>"
        self._document.Pages.addPage(self._document.Reference(_Ready(page.encode())))

    def finish(self, title: str, language: str) -> bytes:
        document = self._document
        if not document.Pages.pages:
            self.add_page(self.stream(""))
        self._resources["Font"] = pdfdoc.PDFDictionary({f"F{name}": self._font(name) for name in sorted(self._fonts)})
        document.info.title = "".join(filter(str.isprintable, title))
        document.info.author = document.info.subject = ""
        document.info.creator = CREATOR
        document.Catalog.Lang = pdfdoc.PDFString(language)
        data: bytes = document.GetPDFData(None)
        return data

    def _font(self, name: str) -> str:
        font, descriptor, program, characters = _font_objects(name)
        described = self._refer(_Ready(f"<< {descriptor} /FontFile2 {self._refer(_Ready(program))} >>".encode()))
        whole = f"<< {font} /FontDescriptor {described} /ToUnicode {self._refer(_Ready(characters))} >>"
        return self._refer(_Ready(whole.encode()))

    def _refer(self, content: Any) -> str:
        return str(self._document.Reference(content).format(self._document).decode())


class _Ready(pdfdoc.PDFObject):
    """An object that is already written out."""

    def __init__(self, content: bytes) -> None:
        self._content = content

    def format(self, document: object) -> bytes:
        return self._content


@lru_cache(maxsize=2048)
def _content(drawn: str) -> tuple[frozenset[str], bytes]:
    return frozenset(_FONT.findall(drawn)), _packed(drawn.encode())


def _packed(content: bytes, entries: str = "") -> bytes:
    packed = zlib.compress(content, COMPRESSION)
    return f"<< /Filter /FlateDecode /Length {len(packed)}{entries} >>\nstream\n".encode() + packed + b"\nendstream"


@lru_cache(maxsize=256)
def _font_objects(name: str) -> tuple[str, str, bytes, bytes]:
    """The entries of a subset's font and descriptor, its program, and its map back to characters."""
    face, points = subset(name)
    tag = "".join(chr(ord("A") + byte % 26) for byte in sha256(name.encode()).digest()[:6])
    full_name = f"{tag}+{face.name.decode()}"
    widths = " ".join(f"{face.getCharWidth(point):.5g}" for point in points)
    font = f"/Type /Font /Subtype /TrueType /BaseFont /{full_name} /FirstChar 0 /LastChar {len(points) - 1}"
    descriptor = (
        f"/Type /FontDescriptor /FontName /{full_name} /Flags {face.flags & ~FF_NONSYMBOLIC | FF_SYMBOLIC} "
        f"/Ascent {face.ascent:.0f} /Descent {face.descent:.0f} /CapHeight {face.capHeight:.0f} /StemV {face.stemV} "
        f"/ItalicAngle {face.italicAngle:.0f} /FontBBox [{' '.join(f'{edge:.0f}' for edge in face.bbox)}]"
    )
    with _SUBSETTING:
        program = face.makeSubset(points)
    characters = _packed(makeToUnicodeCMap(full_name, points).encode())
    return f"{font} /Widths [{widths}]", descriptor, _packed(program, f" /Length1 {len(program)}"), characters
