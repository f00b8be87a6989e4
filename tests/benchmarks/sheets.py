"""An eight-problem sheet with its reference answers, against one pdflatex run a student on a like sheet."""

import resource
import subprocess
import tempfile
import time
from pathlib import Path

from assignments.sheets.content import Cover, Sheet, SheetTask, Student
from assignments.sheets.corrections import corrections
from assignments.sheets.sheet import sheet_pdf
from problem_bank.definitions.chain import solve_from
from problem_bank.definitions.library import shipped_books
from problem_bank.definitions.markup import plain
from problem_bank.presentation.wording import wording

STUDENTS = 300
LATEX_STUDENTS = 10  # a run takes the same time for every student
COVER = Cover("Розрахункова робота", "Теплотехніка", "Кафедра теплоенергетики", "15.01.2027")


def sheet_and_answers(number):
    solutions = [solve_from(problem, f"{number % 100:02}") for problem in shipped_books()["foundations"].problems()]
    tasks = (
        SheetTask(it.problem, it.variant.name, it.variant.given, 10, corrections=corrections(it)) for it in solutions
    )
    return Sheet(COVER, Student(f"Студент {number}", str(number)), tuple(tasks)), [it.answers for it in solutions]


def latex_source(sheet):
    """The same text and tables, made easier for TeX: in English and ASCII, with no pictures and no packages."""

    def ascii_only(marked):
        return "".join(it if it.isascii() and it not in r"\{}$&#^_%~" else " " for it in plain(marked))

    lines = [r"\documentclass[a4paper]{article}\begin{document}"]
    for task in sheet.tasks:
        words = wording(task.problem, task.given, "en")
        lines += [rf"\section{{{ascii_only(words.title)}}}", *map(ascii_only, words.statement + words.method)]
        rows = [(it.name, it.equation) for it in words.data] + [(it.name, it.unit) for it in words.asked if it.required]
        for start in range(0, len(rows), 10):
            cells = "".join(rf"{ascii_only(a)} & {ascii_only(b)} \\ \hline " for a, b in rows[start : start + 10])
            lines.append(rf"\begin{{tabular}}{{|l|l|}}\hline {cells}\end{{tabular}}")
    return "\n\n".join([*lines, r"\end{document}"])


def own_seconds():
    """Processor time a student, in a process that has loaded its libraries and fonts."""
    sheet_pdf(sheet_and_answers(0)[0])
    start = time.process_time()
    for number in range(1, STUDENTS + 1):
        sheet_pdf(sheet_and_answers(number)[0])
    return (time.process_time() - start) / STUDENTS


def latex_seconds():
    def spent():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start = spent()
    with tempfile.TemporaryDirectory() as folder:
        for number in range(LATEX_STUDENTS):
            Path(folder, "sheet.tex").write_text(latex_source(sheet_and_answers(number)[0]), "ascii")
            subprocess.run(["pdflatex", "-interaction=batchmode", "sheet"], cwd=folder, capture_output=True, check=True)
    return (spent() - start) / LATEX_STUDENTS


if __name__ == "__main__":
    own, latex = own_seconds(), latex_seconds()
    print(f"{1000 * own:.1f} ms a sheet, pdflatex {1000 * latex:.0f} ms: {latex / own:.0f} times as fast")
