"""Who may open each route of the site, and a form that it would act on. `{names}` are the ids of whole_site.py."""

from dataclasses import dataclass, field

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import URLResolver, get_resolver, reverse

from tests.support.bank import WALL
from tests.support.whole_site import ROSTER

NOBODY = frozenset()
ADMINISTRATOR, LEAD, STAFF, OWNER = (frozenset({role}) for role in ("administrator", "lead", "staff", "student"))
TEACHERS = LEAD | {"colleague"}
READERS = TEACHERS | STAFF
INSTRUCTORS = TEACHERS | {"outsider"}
ALL_STAFF = STAFF | {"other_staff"}
CLASS = OWNER | {"classmate"}
STUDENTS = CLASS | {"other_student", "leaver"}
SIGNED_IN = ADMINISTRATOR | INSTRUCTORS | ALL_STAFF | STUDENTS
EVERYONE = SIGNED_IN | {"stranger"}
CONSTANTS = {"extension": "xlsx", "field": "code", "year": 2026, "term": 1, "number": 1, "name": "clay"}
CONSTANTS |= {"step": "R", "token": "guess"}


def url_parameters(patterns=None, prefix="", inherited=()):
    """Every route's name, with the names of the ids in its path."""
    found = {}
    for each in get_resolver().url_patterns if patterns is None else patterns:
        names = (*inherited, *each.pattern.regex.groupindex)
        if isinstance(each, URLResolver):
            found |= url_parameters(each.url_patterns, f"{each.namespace}:" if each.namespace else prefix, names)
        else:
            found[f"{prefix}{each.name or each.lookup_str}"] = names
    return found


@dataclass
class Route:
    """With no `form` it only reads, whatever the method. A value in bytes is a file."""

    name: str
    who: frozenset
    form: dict | None = None
    ids: dict = field(default_factory=dict)
    query: str = ""
    post_only: bool = False
    saves: bool = True  # whether the form changes the database
    turned_away: int = 404  # for the right role but the wrong person
    posters: frozenset | None = None  # where fewer may send the form than may see the page

    def lets_in(self, role, method):
        return role in (self.posters if self.posters and method == "POST" else self.who)

    def path(self, ids, parameters):
        values = {name: str(self.ids.get(name, f"{{{name}}}")).format_map(CONSTANTS | ids) for name in parameters}
        return reverse(self.name, kwargs=values) + self.query.format_map(ids)

    def data(self, ids):
        def filled(value):
            if isinstance(value, bytes):
                return SimpleUploadedFile("sent.yaml", value)
            return value if value is WALL else str(value).format_map(ids)

        return {name.format_map(ids): filled(value) for name, value in (self.form or {}).items()}


def pages(who, names, **options):
    app, _, names = names.partition(":")
    return [Route(f"{app}:{name}", who, **options) for name in names.split()]


def action(name, who, form=None, **options):
    return Route(name, who, form or {}, post_only=True, **options)


COURSE = {"title": "New", "year": 2027, "term": 1, "control": "exam", "language": "uk", "time_zone": "UTC"}
STUDENT = {"surname": "Новий", "given_name": "Ной", "code": "0999", "group": "ТЕ-22"}
PERSON = {"full_name": "New", "username": "new", "role": "instructor", "department": "{department_id}"}
DEPARTMENT = {"name": "New", "institution": "New"}
RULES = {"title": "New", "deadline": "2199-01-01 12:00", "late_penalty_percent": 0, "max_attempts": 2}
RULES |= {"counted": "best", "carried_credit_percent": 50, "feedback_release": "at_once", "solution_release": "never"}
STEPS = {"ask_q": "on", "weight_q": 1}
ANSWERS = {"answer-R": "0,3", "answer-q": "14", "token": "new"}
PUBLISH = {"name": "new", "source": WALL, "by": "row", "action": "publish"}
TABLE = {"name": "sand", "cells": "t;lam\n0;3\n100;4\n"}
PAPER = {"received_at": "2020-01-01 12:00", "file": b"student;key;answer\n0401;q;15\n"}
CLOSING = {"dated": "2027-01-20", "seen": "{sheet_seen}", "replaces": "{sheet_id}", "reason": "New", "anyway": "on"}
REPLY = {"dispute": "{dispute_id}", "{dispute_id}-state": "accepted", "{dispute_id}-reply": "New"}
DRAFT = {"assignment_id": "{draft_id}", "item_id": "{draft_item_id}"}
SHIPPED = {"pk": "{shipped_id}", "slug": "foundations"}

ROUTES = [
    Route("home", EVERYONE),
    Route("health", EVERYONE),
    *pages(EVERYONE, "accounts:login activate"),
    action("accounts:logout", EVERYONE, saves=False),
    action("accounts:language", EVERYONE, {"language": "uk"}),
    Route("accounts:first_run", NOBODY, {"full_name": "New", "username": "new"}),
    Route("accounts:profile", SIGNED_IN),
    # The administrator manages accounts, and sees nothing inside a course.
    *pages(ADMINISTRATOR, "accounts:departments people"),
    *pages(ADMINISTRATOR, "accounts:new_department department", form=DEPARTMENT),
    *pages(ADMINISTRATOR, "accounts:invite person", form=PERSON),
    action("accounts:reset", ADMINISTRATOR),
    action("accounts:set_active", ADMINISTRATOR),
    Route("courses:stranded", ADMINISTRATOR),
    action("courses:hand_over", ADMINISTRATOR, {"colleague": "{outsider_id}"}, ids={"course_id": "{stranded_id}"}),
    action("courses:hand_over", NOBODY, {"colleague": "{outsider_id}"}),
    Route("jobs:failed", ADMINISTRATOR),
    action("jobs:retry", ADMINISTRATOR),
    action("jobs:retry_all", ADMINISTRATOR),
    # Courses and rosters
    Route("courses:list", INSTRUCTORS | ALL_STAFF),
    Route("courses:new", INSTRUCTORS, COURSE),
    *pages(READERS, "courses:detail roster"),
    *pages(TEACHERS, "courses:edit copy", form=COURSE),
    action("courses:delete", LEAD, saves=False),
    action("courses:delete", LEAD, ids={"course_id": "{empty_course_id}"}),
    action("courses:add_instructor", TEACHERS, {"colleague": "{outsider_id}"}),
    action("courses:remove_instructor", TEACHERS),
    action("courses:make_lead", LEAD),
    Route("courses:upload", TEACHERS, {"file": ROSTER.encode()}),
    Route(
        "courses:preview", LEAD, {"confirm": "", "seen": "{roster_seen}"}, {"upload_id": "{roster_id}"}, turned_away=302
    ),
    *pages(TEACHERS, "courses:add_student student", form=STUDENT),
    Route("courses:group", TEACHERS, {"speciality": "144", "year_of_study": 2}),
    Route("courses:slips", TEACHERS, {}),
    action("courses:remove_student", TEACHERS),
    action("courses:reset_access", TEACHERS),
    # Issuing
    *pages(TEACHERS, "issuing:list detail progress findings"),
    *pages(TEACHERS, "issuing:new edit", form=RULES),
    Route("issuing:problems", TEACHERS, {"points_{item_id}": 5}),
    Route("issuing:pick", TEACHERS, {"remove": "{problem_id}"}, DRAFT),
    Route("issuing:steps", TEACHERS, STEPS, DRAFT),
    Route("issuing:check", TEACHERS, {"distinct": "yes"}, DRAFT),
    action("issuing:issue", TEACHERS, ids=DRAFT),
    action("issuing:delete", TEACHERS, ids=DRAFT),
    action("issuing:retry", TEACHERS, saves=False),
    action("issuing:rebuild", TEACHERS),
    *(Route("issuing:sheet", TEACHERS, ids=ids, query="?student={enrollment_id}") for ids in ({}, DRAFT)),
    Route("issuing:downloads", TEACHERS, {"kind": "zip", "group": "{group_id}"}),
    *(
        Route("issuing:download", TEACHERS, ids={"bundle_id": f"{{{it}_id}}"})
        for it in ("zip", "print", "key", "key_table")
    ),
    Route("issuing:extensions", TEACHERS, {"to": "student-{enrollment_id}", "days": 2}),
    action("issuing:withdraw", TEACHERS),
    # A student's own work. An assignment's id leads each student to their own sheet.
    *pages(STUDENTS, "submissions:home practice"),
    *pages(CLASS, "submissions:assignment sheet_pdf template tables"),
    Route("submissions:tables", STUDENTS, ids={"version_id": "{shipped_version_id}"}),
    Route("submissions:tables", NOBODY, ids={"version_id": "{private_version_id}"}),
    action("submissions:upload", CLASS, {"file": b"key;answer\nq;16\n"}),
    Route("submissions:preview", OWNER, {"task": "{task_id}"}, {"upload_id": "{answers_id}"}),
    Route("submissions:task", OWNER, ANSWERS),
    Route("submissions:task", OWNER, ANSWERS | {"check": ""}, saves=False),
    action("submissions:read", OWNER, ANSWERS | {"read": "q"}, saves=False),
    Route("submissions:results", OWNER),
    *pages(NOBODY, "submissions:solution solution_pdf"),
    *pages(OWNER, "submissions:solution solution_pdf", ids={"task_id": "{past_task_id}"}),
    action("submissions:upload_drawing", OWNER, {"file": b"%PDF-1.7"}),
    Route("submissions:drawing", OWNER | READERS),
    Route("submissions:practise", CLASS, ANSWERS | {"solution": ""}, query="?variant=6", saves=False),
    Route("submissions:practise", CLASS, ANSWERS | {"solution": ""}, query="?variant=1", saves=False),
    Route("submissions:practise", NOBODY, ids={"problem_id": "{pk}"}),
    Route("grades:my_disputes", STUDENTS),
    Route("grades:dispute", OWNER, {"message": "New"}),
    # Marks
    Route("submissions:review", READERS),
    Route("submissions:drawings", TEACHERS, {"drawing": "{drawing_id}", "upload": "{picture_id}", "points": 1}),
    *pages(READERS, "grades:gradebook export assignment student findings"),
    Route("grades:export", READERS, ids={"extension": "csv"}, query="?group={group_id}"),
    Route("grades:statistics", READERS, query="?assignment={assignment_id}"),
    Route("grades:override", TEACHERS, {"points": 3, "reason": "New"}),
    Route("grades:disputes", INSTRUCTORS, REPLY, posters=TEACHERS),
    Route("grades:regrade", TEACHERS, {"carried_credit_percent": 10, "reason": "New"}),
    Route("grades:regrade_item", TEACHERS, STEPS | {"reason": "New"}),
    Route("grades:regrade_item", LEAD, STEPS | {"reason": "New"}, query="?version={private_version_id}"),
    Route("grades:regrade_detail", TEACHERS, {"apply": ""}),
    Route("grades:paper", TEACHERS, PAPER),
    Route("grades:paper_template", TEACHERS, query="?group={group_id}"),
    Route("grades:paper_preview", TEACHERS - LEAD, {}, {"upload_id": "{paper_id}"}, "?received_at=2020-01-01T12:00"),
    # Grade sheets. Closing one is the only thing that staff may change in a course.
    Route("department:home", ALL_STAFF),
    Route("department:scale", ALL_STAFF, {"default": ""}),
    Route("department:term_file", ALL_STAFF),
    *pages(READERS, "department:course moodle closed course_file draft_file closed_file"),
    *(Route("department:closed_file", READERS, ids={"extension": extension}) for extension in ("pdf", "csv")),
    Route("department:draft", READERS, CLOSING),
    # The bank: the lead's own book, and then a shipped one.
    *pages(INSTRUCTORS, "bank:index books errata_index"),
    action("bank:start", INSTRUCTORS),
    Route("bank:new_book", INSTRUCTORS, {"title_uk": "New"}),
    Route("bank:import", INSTRUCTORS),
    *pages(LEAD, "bank:problem try solution key history version export_problem moodle"),
    *pages(LEAD, "bank:book export_book errata errata_pdf tables"),
    Route("bank:version_tables", LEAD, ids={"pk": "{private_version_id}"}),
    *pages(LEAD, "bank:write edit edit_version", form=PUBLISH),
    Route("bank:adapt", LEAD, {"name": "copy"}),
    Route("bank:imprint", LEAD, {"title_uk": "New"}),
    *pages(LEAD, "bank:new_table edit_table", form=TABLE),
    action("bank:archive", LEAD),
    action("bank:delete_book", LEAD, ids={"slug": "{empty_slug}"}),
    action("bank:audit", LEAD, saves=False),
    action("bank:review", LEAD, {"finding": "{finding_id}", "decision": "dismissed"}),
    *pages(INSTRUCTORS, "bank:history errata", ids=SHIPPED),
    Route("bank:version_tables", SIGNED_IN, ids={"pk": "{shipped_version_id}"}),
    *pages(NOBODY, "bank:write edit", form=PUBLISH, ids=SHIPPED),
    Route("bank:new_table", NOBODY, TABLE, SHIPPED),
    action("bank:archive", NOBODY, ids=SHIPPED),
]
