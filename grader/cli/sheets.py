"""`thermograder sheets`: personal PDF sheets and their key, from a roster and with no set-up."""

import argparse
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from assignments.courses.roster_file import RosterEntry, read_roster
from assignments.sheets.content import Cover, Sheet, SheetTask, Student
from assignments.sheets.corrections import corrections
from assignments.sheets.key import KeyEntry, key_pdf, key_xlsx
from assignments.sheets.sheet import sheet_pdf, write_for_printing
from grader.cli import output
from problem_bank.definitions.chain import solve, solve_from
from problem_bank.definitions.formula import Values
from problem_bank.definitions.library import shipped_problem
from problem_bank.definitions.variants import variant_for
from problem_bank.tabular import unique_filenames
from problem_bank.text import Text

TITLE = Text("Розрахункова робота", "Homework assignment")
OPTIONS = {
    "--title": Text("назва роботи", "the assignment's title"),
    "--course": Text("назва дисципліни", "the course's name"),
    "--institution": Text("заклад освіти й кафедра", "the institution and its department"),
    "--deadline": Text("строк здачі, як його надрукувати", "the deadline, as it should be printed"),
    "--group": Text("група, якщо її немає у списку", "the group, where the roster names none"),
}
REPLACED = Text(
    "{name}: варіант {own} задачі {problem} не має розв’язку, видано варіант {given}. {why}",
    "{name}: variant {own} of {problem} cannot be solved, so variant {given} is issued. {why}",
)
DONE = Text("Аркушів: {count}, у {folder}. Ключ: {key}", "{count} sheet(s) in {folder}. The key: {key}")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    def described(uk: str, en: str) -> str:
        return output.say(Text(uk, en))

    roster = described("список: ПІБ, шифр, група (CSV або Excel)", "a roster: name, code, group (CSV or Excel)")
    parser.add_argument("roster", type=Path, metavar="ROSTER", help=roster)
    parser.add_argument("--problems", nargs="+", required=True, metavar="ID", help=described("задачі", "the problems"))
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help=described("тека", "where to write"))
    for option, meaning in OPTIONS.items():
        parser.add_argument(option, default="", metavar="TEXT", help=output.say(meaning))
    together = described("додати print.pdf для двобічного друку", "add print.pdf, for printing on both sides")
    parser.add_argument("--print", action="store_true", help=together)
    output.add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    problems = [shipped_problem(problem_id) for problem_id in dict.fromkeys(args.problems)]
    roster = read_roster(args.roster, args.group)
    language = output.students_language()
    cover = Cover(args.title or TITLE.get(language), args.course, args.institution, args.deadline, language=language)
    sheets, key = [], []
    for entry, number in zip(roster, _list_numbers(roster), strict=True):
        student = Student(entry.name, entry.code, entry.group)
        tasks = [task_and_answers(problem.id, variant_for(problem, entry.code, number)) for problem in problems]
        sheets.append(Sheet(cover, student, tuple(task for task, _ in tasks)))
        key += [KeyEntry(student, it.problem, it.variant, answers, None, it.nominal_variant) for it, answers in tasks]

    folder = args.out / "students"
    folder.mkdir(parents=True, exist_ok=True)
    stems = (" ".join(filter(None, (entry.group, entry.name, entry.code))) for entry in roster)
    files = [folder / name for name in unique_filenames(stems, "pdf")]
    for sheet, file in zip(sheets, files, strict=True):
        file.write_bytes(sheet_pdf(sheet))
    keys = [args.out / "key.pdf", args.out / "key.xlsx"]
    for file, build in zip(keys, (key_pdf, key_xlsx), strict=True):
        file.write_bytes(build(cover, key))
    if args.print:
        with (args.out / "print.pdf").open("wb") as together:
            write_for_printing(together, sheets, cover.title, cover.language)

    for note in _replacements(sheets):
        output.print_progress(note)
    if args.json:
        output.print_json([_described(sheet, file) for sheet, file in zip(sheets, files, strict=True)])
    else:
        output.print_line(DONE.format(count=len(files), folder=folder, key=", ".join(map(str, keys))))
    return 0


def _list_numbers(roster: Sequence[RosterEntry]) -> Iterator[int]:
    """The roster's own number, or else the student's position in the group."""
    counts: dict[str, int] = {}
    for entry in roster:
        counts[entry.group] = counts.get(entry.group, 0) + 1
        yield entry.list_number or counts[entry.group]


@cache
def task_and_answers(problem_id: str, own: str) -> tuple[SheetTask, Values]:
    """A variant is solved once, however many students hold it."""
    problem = shipped_problem(problem_id)
    first = solve(problem, own)
    solution = first if first.solvable else solve_from(problem, own)
    task = SheetTask(
        problem,
        solution.variant.name,
        solution.variant.given,
        corrections=corrections(solution),
        nominal_variant="" if first.solvable else own,
        substitution=first.reason,
    )
    return task, solution.answers


def _replacements(sheets: Sequence[Sheet]) -> Iterator[Text]:
    for sheet in sheets:
        for task in sheet.tasks:
            if task.substitution:
                yield REPLACED.format(
                    name=sheet.student.name,
                    own=task.nominal_variant,
                    problem=task.problem.id,
                    given=task.variant,
                    why=task.substitution,
                )


def _described(sheet: Sheet, file: Path) -> dict[str, object]:
    problems = [
        {
            "problem": task.problem.id,
            "variant": task.variant,
            "replaces": task.nominal_variant or None,
            "reason": output.say(task.substitution) if task.substitution else None,
        }
        for task in sheet.tasks
    ]
    student = sheet.student
    return {"name": student.name, "code": student.code, "group": student.group, "file": str(file), "problems": problems}
