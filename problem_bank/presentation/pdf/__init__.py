"""PDF documents in the house style: lay out blocks, gather them into parts, and write the parts."""

from problem_bank.presentation.lettering import Marked
from problem_bank.presentation.pdf.blocks import BODY, SMALL, Block, Style, paragraph
from problem_bank.presentation.pdf.document import stream_pdf, write_pdf
from problem_bank.presentation.pdf.furniture import facts, heading, masthead
from problem_bank.presentation.pdf.pages import LANDSCAPE, PORTRAIT, Part
from problem_bank.presentation.pdf.tables import Column, table

__all__ = [
    "BODY",
    "LANDSCAPE",
    "PORTRAIT",
    "SMALL",
    "Block",
    "Column",
    "Marked",
    "Part",
    "Style",
    "facts",
    "heading",
    "masthead",
    "paragraph",
    "stream_pdf",
    "table",
    "write_pdf",
]
