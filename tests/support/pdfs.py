"""Reading back the text of a PDF."""

from io import BytesIO

from pypdf import PdfReader


def page_texts(pdf):
    """With all spaces made single, so that line breaks do not matter."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf), strict=True).pages]


def text_of(pdf):
    return " ".join(page_texts(pdf))
