from typing import Any

from django.core.management.base import BaseCommand

from assignments.courses.models import Course


class Command(BaseCommand):
    help = "List the courses and their assignments, with the numbers that other commands take."

    def handle(self, *args: Any, **options: Any) -> None:
        for course in Course.objects.select_related("lead").prefetch_related("assignments"):
            self.stdout.write(f"{course.pk}\t{course.title}\t{course.academic_year}\t{course.lead}")
            for assignment in course.assignments.all():
                due = assignment.deadline.astimezone(course.zone)
                self.stdout.write(f"\t{assignment.pk}\t{assignment.title}\t{assignment.state}\t{due:%Y-%m-%d %H:%M}")
