from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from assignments.courses import roster
from assignments.courses.models import Course
from assignments.courses.roster_plan import Kind, plan_roster


class Command(BaseCommand):
    help = "Make a course's roster match a file, and print who joins, leaves or moves."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("course", type=int, help="the course's number, as in its address: /courses/NUMBER/")
        parser.add_argument("file", type=Path, help="CSV, Excel or OpenDocument")
        parser.add_argument("--group", default="", help="the group, if the file names none")
        parser.add_argument("--partial", action="store_true", help="keep the students who are not in the file")
        parser.add_argument("--dry-run", action="store_true", help="print the changes and save nothing")

    def handle(self, *args: Any, **options: Any) -> None:
        course = Course.objects.filter(pk=options["course"]).first()
        if course is None:
            raise CommandError(f"There is no course number {options['course']}.")
        lines = roster.read_lines(options["file"], options["group"])
        run = plan_roster if options["dry_run"] else roster.import_roster
        plan = run(course, lines, options["partial"])
        for change in plan.changes:
            line = change.after
            self.stdout.write(f"{change.kind}\t{line.group}\t{change.number}\t{line.code}\t{line.full_name}")
        totals = ", ".join(f"{len(plan.of_kind(kind))} {kind}" for kind in Kind)
        self.stdout.write(f"{totals}, {plan.unchanged} unchanged.{' Nothing was saved.' if options['dry_run'] else ''}")
