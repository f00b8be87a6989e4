from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from django.forms import model_to_dict
from django.utils import timezone, translation

from assignments.courses.models import Course
from assignments.issuing import drafts, services
from assignments.issuing.catalogue import catalogue
from assignments.issuing.forms import AssignmentForm, PointsForm
from assignments.issuing.models import Assignment, BuildState
from assignments.issuing.progress import progress_of
from assignments.jobs.runner import run_waiting
from problem_bank.models import Problem


class Command(BaseCommand):
    help = "Issue a draft, or a new assignment, to a whole course in its lead instructor's name."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("course", type=int, help="the course's number, as list_courses prints it")
        what = parser.add_mutually_exclusive_group(required=True)
        what.add_argument("--draft", type=int, help="the number of a draft made on the site")
        what.add_argument("--problems", nargs="+", metavar="ID", help="such as foundations/dryer")
        parser.add_argument("--title", help="with --problems")
        parser.add_argument("--deadline", help='with --problems: "2027-04-01 23:59", in the course\'s time zone')
        parser.add_argument("--points", help="with --problems: for each problem (10)")
        parser.add_argument("--distinct", action="store_true", help="give students whose data clash distinct variants")
        parser.add_argument("--build", action="store_true", help="do the waiting jobs here, with no worker")

    def handle(self, *args: Any, **options: Any) -> None:
        course = Course.objects.filter(pk=options["course"]).first()
        if course is None:
            raise CommandError(f"There is no course number {options['course']}.")
        with transaction.atomic(), timezone.override(course.zone), translation.override("en"):
            assignment = _new_draft(course, options) if options["problems"] else _draft(course, options)
            if options["distinct"] and assignment.is_draft:
                drafts.set_distinct_variants(assignment, True)
            for item in assignment.items.all():
                variants = catalogue(item.version_id)
                variants.solvable_from(variants.names[0])  # raises while the draft can still be mended
            fresh = services.issue(assignment, course.lead)
        self.stdout.write(f"Assignment {assignment.pk} {'is' if fresh else 'was already'} issued.")
        if options["build"]:
            run_waiting()
        progress = progress_of(assignment)
        self.stdout.write(f"Sheets: {progress.ready} ready, {progress.waiting} waiting, {progress.failed} failed.")
        causes = [job.cause_en for job in services.sheet_jobs(assignment).failed()]
        for sheet in assignment.sheets.filter(state=BuildState.FAILED)[:1]:
            causes.append(f"{sheet.enrollment}: {(sheet.error or {}).get('en')}")
        if causes:
            raise CommandError(causes[0])


def _draft(course: Course, options: dict[str, Any]) -> Assignment:
    if any(options[name] for name in ("title", "deadline", "points")):
        raise CommandError("--title, --deadline and --points go with --problems; a draft has its own.")
    assignment = course.assignments.filter(pk=options["draft"]).first()
    if assignment is None:
        raise CommandError(f"Course {course.pk} has no assignment number {options['draft']}.")
    return assignment


def _new_draft(course: Course, options: dict[str, Any]) -> Assignment:
    blank = Assignment(course=course)
    form = AssignmentForm(
        model_to_dict(blank) | {name: options[name] for name in ("title", "deadline")}, instance=blank
    )
    if not form.is_valid():
        name, errors = next(iter(form.errors.items()))
        raise CommandError(f"--{name}: {errors[0]}")
    assignment: Assignment = form.save()
    bank = Problem.objects.visible_to(course.lead).filter(archived=False, key__in=options["problems"])
    by_key = {problem.key: problem for problem in bank}
    if unknown := [key for key in options["problems"] if key not in by_key]:
        raise CommandError(f"The bank has no problem {unknown[0]}.")
    drafts.add_problems(assignment, (by_key[key] for key in options["problems"]))
    if options["points"]:
        items = list(assignment.items.all())
        points = PointsForm(items, False, {f"points_{item.pk}": options["points"].replace(",", ".") for item in items})
        if not points.is_valid():
            raise CommandError(f"--points: {next(iter(points.errors.values()))[0]}")
        services.change_points(assignment, points.points(), course.lead)
    return assignment
