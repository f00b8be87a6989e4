"""An instructor's pages and exports once every student has a grade for 8 problems in each of 8 assignments."""

from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from assignments.issuing.models import Assignment, Item, Sheet, Task
from assignments.submissions.models import Attempt, Grade
from tests.benchmarks.courses import course_of, foundations, hand_in, settle
from tests.benchmarks.figures import Figure, median_seconds, timed, under
from tests.benchmarks.visitor import Visitor
from tests.support.assignments import issued_assignment
from tests.support.factories import client_for

SMALL, LARGE, ASSIGNMENTS = 300, 3000, 8
COPIED = (Assignment, Item, Sheet, Task, Attempt, Grade)
ID_STEP = 10**7


@transaction.atomic
def copy_assignments(copies):
    """Within the database, since marking 200,000 attempts would take longer than all the measurements."""
    with connection.cursor() as cursor:
        for model in COPIED:
            fields, table = model._meta.concrete_fields, model._meta.db_table
            columns = ", ".join(f'"{field.column}"' for field in fields)
            values = ", ".join(
                f'"{field.column}"'
                + (f" + n * {ID_STEP}" if field.primary_key or field.related_model in COPIED else "")
                for field in fields
            )
            rows = f"SELECT {values} FROM generate_series(1, {copies}) n CROSS JOIN {table} ORDER BY n"
            cursor.execute(f"INSERT INTO {table} ({columns}) {rows}")


def paths_of(course):
    return {
        "Gradebook page": reverse("grades:gradebook", args=[course.pk]),
        "Assignment's results page": reverse("grades:assignment", args=[course.pk, course.assignments.first().pk]),
        "Statistics page": reverse("grades:statistics", args=[course.pk]),
        "Export as XLSX": reverse("grades:export", args=[course.pk, "xlsx"]),
        "Export as CSV": reverse("grades:export", args=[course.pk, "csv"]),
    }


def count_queries(course):
    client, counts = client_for(course.lead), []
    for path in paths_of(course).values():
        with CaptureQueriesContext(connection) as queries:
            assert client.get(path, SERVER_NAME="localhost").status_code == 200
        counts.append(len(queries))
    return counts


def database_bytes():
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_database_size(current_database())")
        return cursor.fetchone()[0]


def measure(site):
    small, large = course_of(SMALL), course_of(LARGE)
    for course in (small, large):
        hand_in(issued_assignment(course, *foundations()), shared=True)
    copy_assignments(ASSIGNMENTS - 1)
    settle()
    assert Grade.objects.filter(assignment__course=large).count() == LARGE * ASSIGNMENTS * len(foundations())
    with site.workers("bulk"):  # the first look at the statistics leaves their findings to a job
        for course in (small, large):
            instructor = Visitor(site, course.lead)
            instructor.get(paths_of(course)["Statistics page"])
            findings = timed(site.finish_jobs)
    for name, path in paths_of(large).items():
        seconds, what = median_seconds(instructor.get, path), f"{name}, 3,000 students × 8 assignments"
        yield under(what, seconds, 5, "s", 2) if "Export" in name else under(what, 1000 * seconds, 300, "ms")
    yield Figure("Statistics: the findings, in the background", f"{findings:.1f} s")
    few, many = count_queries(small), count_queries(large)
    counts = "; ".join(", ".join(map(str, each)) for each in (few, many))
    yield Figure("Queries of those five, 300 and 3,000 students", counts, "no growth", all(map(int.__le__, many, few)))
    yield Figure(
        "Database: a task with one attempt and its grade", f"{database_bytes() / Grade.objects.count() / 1024:.1f} kB"
    )
