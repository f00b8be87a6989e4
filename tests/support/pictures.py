"""A contact sheet of problems' schematics and diagrams: `python -m tests.support.pictures OUT.png PROBLEM_ID...`."""

import argparse
import subprocess
from io import BytesIO

from PIL import Image
from pypdf import PdfReader

from problem_bank.definitions.chain import solve, solve_from
from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import issuable_names
from problem_bank.presentation.pdf import PORTRAIT, Part, heading, write_pdf
from problem_bank.presentation.pdf.figures import figures
from problem_bank.presentation.pictures.diagrams import diagrams
from problem_bank.presentation.pictures.schematics import schematic
from problem_bank.text import LANGUAGES

PAGES_ACROSS = 2


def page_image(pdf, number, resolution=100):
    command = ["pdftoppm", "-png", "-r", str(resolution), "-f", str(number), "-l", str(number), "-"]
    return Image.open(BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout))


def contact_sheet(pdf, numbers):
    pages = [page_image(pdf, number) for number in numbers]
    width, height = pages[0].size
    across = min(PAGES_ACROSS, len(pages))
    sheet = Image.new("RGB", (width * across, height * -(-len(pages) // across)), "white")
    for index, page in enumerate(pages):
        sheet.paste(page, (index % across * width, index // across * height))
    return sheet


def picture_blocks(problem_id, variant, language):
    problem = shipped_problem(problem_id)
    solution = solve(problem, variant) if variant else solve_from(problem, issuable_names(problem)[0])
    sketch = schematic(problem, solution.variant.given, language)
    pictures = [*([sketch] if sketch else []), *diagrams(solution, language)]
    title = heading(f"{problem_id}, {solution.variant.name}", PORTRAIT.text_width)
    return [*title, *figures(pictures, PORTRAIT.text_width)] if pictures else []


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out")
    parser.add_argument("problems", nargs="+")
    parser.add_argument("--variant")
    parser.add_argument("--lang", choices=LANGUAGES, default="uk")
    options = parser.parse_args()
    blocks = [block for name in options.problems for block in picture_blocks(name, options.variant, options.lang)]
    pdf = write_pdf([Part(blocks)], title="Pictures", language=options.lang)
    contact_sheet(pdf, range(1, len(PdfReader(BytesIO(pdf)).pages) + 1)).save(options.out)


if __name__ == "__main__":
    main()
