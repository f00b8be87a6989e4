from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from assignments.accounts.commands import SiteCommand, add_option
from assignments.accounts.language import for_reader
from assignments.courses import roster
from assignments.courses.commands import COURSE_NUMBER, numbered_course
from assignments.courses.roster_plan import Kind, plan_roster
from problem_bank.text import Text, join

FILE = Text("CSV, Excel або OpenDocument", "CSV, Excel or OpenDocument")
GROUP = Text("група, якщо її не вказано у файлі", "the group, if the file names none")
PARTIAL = Text("залишити студентів, яких немає у файлі", "keep the students who are not in the file")
DRY_RUN = Text("показати зміни й нічого не зберігати", "print the changes and save nothing")
KINDS = {
    Kind.JOINED: Text("додано", "joined"),
    Kind.LEFT: Text("вилучено", "left"),
    Kind.MOVED: Text("переведено", "moved"),
    Kind.UPDATED: Text("оновлено", "updated"),
}
TOTALS = Text(
    "Додано: {joined}, вилучено: {left}, переведено: {moved}, оновлено: {updated}, без змін: {unchanged}.",
    "{joined} joined, {left} left, {moved} moved, {updated} updated, {unchanged} unchanged.",
)
NOT_SAVED = Text("Нічого не збережено.", "Nothing was saved.")


class Command(SiteCommand):
    summary = Text(
        "Узгодити список студентів курсу з файлом і вивести, кого додано, вилучено чи переведено.",
        "Make a course's roster match a file, and print who joins, leaves or moves.",
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_option(parser, "course", COURSE_NUMBER, type=int)
        add_option(parser, "file", FILE, type=Path)
        add_option(parser, "--group", GROUP, default="")
        add_option(parser, "--partial", PARTIAL, action="store_true")
        add_option(parser, "--dry-run", DRY_RUN, action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        course = numbered_course(options["course"])
        lines = roster.read_lines(options["file"], options["group"])
        run = plan_roster if options["dry_run"] else roster.import_roster
        plan = run(course, lines, options["partial"])
        for change in plan.changes:
            line, kind = change.after, for_reader(KINDS[change.kind])
            self.stdout.write(f"{kind}\t{line.group}\t{change.number}\t{line.code}\t{line.full_name}")
        totals = TOTALS.format(unchanged=plan.unchanged, **{kind.value: len(plan.of_kind(kind)) for kind in Kind})
        self.say(join([totals, NOT_SAVED]) if options["dry_run"] else totals)
