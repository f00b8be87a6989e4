"""The department's courses by term, and a course's groups with the state of their sheets."""

from dataclasses import dataclass
from itertools import groupby

from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from assignments.accounts.access import current_user, instructor_or_staff_required, staff_required
from assignments.courses.access import readable_course, readable_courses
from assignments.courses.collation import sort_key
from assignments.courses.models import Course, Group
from assignments.department.drafting import drafts_of, frozen, sheets_in_force
from assignments.department.grade_sheet import GradeSheet
from assignments.department.models import ClosedSheet
from assignments.department.moodle import unmatchable


@dataclass(frozen=True, slots=True)
class GroupState:
    group: Group
    sheet: GradeSheet  # the one in force, or else the draft
    closed: ClosedSheet | None
    outdated: bool  # the draft no longer agrees with the closed sheet

    @property
    def passed(self) -> int:
        return sum((entry.points or 0) >= self.sheet.scale.pass_mark for entry in self.sheet.entries)

    @property
    def absent(self) -> int:
        return sum(entry.absent for entry in self.sheet.entries)


@staff_required
def home(request: HttpRequest) -> HttpResponse:
    readable = readable_courses(current_user(request))
    numbers = dict(sheets_in_force().filter(group__course__in=readable).values_list("group", "number"))
    groups = Group.objects.filter(course__in=readable).annotate(
        students=Count("enrollments", filter=Q(enrollments__left_at=None))
    )
    states: dict[int, list[tuple[Group, int | None]]] = {}
    for group in sorted(groups, key=lambda group: sort_key(group.name)):
        if group.students or group.pk in numbers:
            states.setdefault(group.course_id, []).append((group, numbers.get(group.pk)))
    courses = sorted(readable.select_related("lead"), key=lambda each: (-each.year, -each.term, sort_key(each.title)))
    terms = [
        [(course, states.get(course.pk, [])) for course in of_term]
        for _, of_term in groupby(courses, lambda course: (course.year, course.term))
    ]
    return render(request, "department/home.html", {"terms": terms})


@instructor_or_staff_required
def course_sheets(request: HttpRequest, course_id: int) -> HttpResponse:
    course = readable_course(request, course_id)
    register = ClosedSheet.objects.filter(group__course=course).defer("document", "correction__document")
    context = {
        "course": course,
        "states": _group_states(course),
        "register": register.select_related("group", "closed_by", "correction"),
        "without_email": len(unmatchable(list(course.enrollments.active().only("course", "email")), "email")),
    }
    return render(request, "department/course.html", context)


def _group_states(course: Course) -> list[GroupState]:
    drafts = drafts_of(course)
    states = {group: GroupState(group, draft, None, False) for group, draft in drafts.items()}
    for closed in sheets_in_force().filter(group__course=course):
        sheet, draft = frozen(closed), drafts.get(closed.group)
        outdated = draft is not None and draft.fingerprint != sheet.fingerprint
        states[closed.group] = GroupState(closed.group, sheet, closed, outdated)
    return sorted(states.values(), key=lambda state: sort_key(state.group.name))
