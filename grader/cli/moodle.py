import argparse
from pathlib import Path

from grader.cli.output import add_json_option, print_json, print_line, say, students_language
from problem_bank.definitions.library import shipped_problem
from problem_bank.moodle import moodle_xml
from problem_bank.text import Text

SAVED = Text("Записано у {path}; питань: {questions}.", "Saved {questions} questions to {path}.")
OUT_HELP = Text("XML-файл, який буде створено", "the XML file to write")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problems", nargs="+", metavar="PROBLEM", help="foundations/dryer")
    parser.add_argument("--out", type=Path, required=True, metavar="FILE", help=say(OUT_HELP))
    add_json_option(parser)


def run(args: argparse.Namespace) -> int:
    problems = [shipped_problem(problem_id) for problem_id in dict.fromkeys(args.problems)]
    xml = moodle_xml(problems, students_language())
    args.out.parent.mkdir(parents=True, exist_ok=True)
    args.out.write_bytes(xml)
    questions = xml.count(b'<question type="cloze">')
    if args.json:
        print_json({"file": str(args.out), "questions": questions})
    else:
        print_line(SAVED.format(path=args.out, questions=questions))
    return 0
