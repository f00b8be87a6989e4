from datetime import date

import pytest
from django.urls import reverse
from django.utils import timezone

from assignments.courses.models import Course, Group
from assignments.department.closing import ClosingError
from assignments.department.models import ClosedSheet
from assignments.department.pending import pending_work
from assignments.department.writing import EXTENSIONS
from assignments.grades.models import Dispute, Regrade
from assignments.submissions.models import Attempt, Drawing, Upload
from tests.support.assignments import extend, task_of
from tests.support.factories import client_for, enroll, make_course, make_instructor, make_staff
from tests.support.grade_sheets import close, closer, give, marked_course


def draft_page(group):
    return reverse("department:draft", args=[group.course_id, group.pk])


def form_of(client, group, **fields):
    context = client.get(draft_page(group)).context
    replaces = context["earlier"].pk if context["earlier"] else ""
    return {"seen": context["fingerprint"], "replaces": replaces, "dated": "2027-01-15"} | fields


def files_of(client, closed):
    pages = [reverse("department:closed_file", args=[closed.group.course_id, closed.pk, each]) for each in EXTENSIONS]
    responses = [client.get(page, {"language": language}) for page in pages for language in ("uk", "en")]
    return [(response["Content-Disposition"], response.content) for response in responses]


def raise_a_mark(course):
    give(course.assignments.get(), course.enrollments.get(surname="Третій"), "74")


def test_a_closed_sheet_gives_the_same_bytes_whatever_changes(staff, course, group):
    closed = close(group)
    before = files_of(staff, closed)
    assert len({content for _, content in before}) == 6
    assert "changed since closing" not in staff.get(reverse("department:course", args=[course.pk])).text

    raise_a_mark(course)
    course.enrollments.filter(surname="Перший").update(surname="Інакший", left_at=timezone.now())
    Course.objects.update(title="Інша назва", year=2030, control="credit")
    course.groups.update(name="ІНША-1")
    course.department.grade_scale = [{"minimum": 0, "ects": "Z", "national": "будь-як"}]
    course.department.save()

    assert "changed since closing" in staff.get(reverse("department:course", args=[course.pk])).text
    page = staff.get(closed.get_absolute_url()).text
    assert "Перший С. І." in page
    assert "It stays as it was" in page
    close(Group.objects.get(), reason="Усе змінилося")
    assert files_of(staff, closed) == before


def test_a_correction_is_a_new_numbered_sheet_with_its_reason(staff, course, group):
    staff.post(draft_page(group), form_of(staff, group))
    raise_a_mark(course)
    assert [changed for changed, _ in staff.get(draft_page(group)).context["rows"]] == [False, False, True, False]
    assert "required" in staff.post(draft_page(group), form_of(staff, group, reason="  ")).text

    page = staff.post(draft_page(group), form_of(staff, group, reason="Апеляція\r\n<b>№ 4</b>"), follow=True).text

    second, first = ClosedSheet.objects.all()
    assert (first.number, second.number, second.replaces) == (1, 2, first)
    assert "Replaces sheet no. 1. Reason: Апеляція &lt;b&gt;№ 4&lt;/b&gt;" in page
    assert "Замінює відомість № 1. Причина: Апеляція <b>№ 4</b>" in files_of(staff, second)[4][1].decode()
    assert "Sheet no. 2 has replaced this one" in staff.get(first.get_absolute_url()).text
    assert "replaced by no. 2" in staff.get(reverse("department:course", args=[course.pk])).text


def test_a_correction_needs_a_reason_and_a_difference(group):
    close(group)
    with pytest.raises(ClosingError, match="Give the reason"):
        close(group, dated=date(2027, 1, 16))
    with pytest.raises(ClosingError, match="nothing to correct"):
        close(group, reason="Про всяк випадок")
    assert close(group, reason="Хибна дата", dated=date(2027, 1, 16)).number == 2


def test_numbers_run_through_a_departments_year(course, group):
    others = [{"instructor": course.lead, "term": 2}, {"instructor": course.lead, "year": 2027}, {}]
    groups = [group, *(marked_course({"Один": None}, **fields).groups.get() for fields in others)]
    assert [close(each).number for each in groups] == [1, 2, 1, 1]


def test_a_form_sent_twice_closes_one_sheet(staff, group):
    form, late = form_of(staff, group), closer(group)
    first, second = (staff.post(draft_page(group), form) for _ in range(2))
    assert first.url == second.url == ClosedSheet.objects.get().get_absolute_url()
    with pytest.raises(ClosingError, match="in the meantime"):
        late()


def test_only_what_was_seen_is_closed(staff, course, group):
    form = form_of(staff, group)
    raise_a_mark(course)
    assert "changed while the page was open" in staff.post(draft_page(group), form).text
    assert "Check the year" in staff.post(draft_page(group), form_of(staff, group, dated="0027-01-15")).text
    assert not ClosedSheet.objects.exists()


def test_an_empty_sheet_is_not_closed(course, group):
    with pytest.raises(ClosingError, match="no assignment"):
        close(make_course(students=1).groups.get())
    course.enrollments.update(left_at=timezone.now())
    with pytest.raises(ClosingError, match="no students"):
        close(group)


def test_unfinished_work_is_named_and_must_be_acknowledged(course, group):
    assert pending_work(group) == []
    assignment, student = course.assignments.get(), course.enrollments.first()
    task = task_of(assignment, student)
    waiting = Attempt.objects.create(task=task, number=1, answers={})
    Attempt.objects.create(task=task, number=2, answers={}, state="failed")
    Dispute.objects.create(attempt=waiting, step="q", message="Чому?")
    Dispute.objects.create(attempt=waiting, step="R", message="Чому?", state="rejected")
    assignment.items.update(drawing_points=2)
    Drawing.objects.create(task=task, upload=Upload.objects.create(name="a.png", content=b"", uploaded_by=course.lead))
    extend(assignment, enrollment=student)
    assert pending_work(enroll(course, group_name="ТЕ-22")[0].group) == []
    Regrade.objects.create(assignment=assignment, reason="Ключ", state="applying", started_by=course.lead)
    client = client_for(course.lead)

    page = client.post(draft_page(group), form_of(client, group)).text

    counted = ["being marked", "could not be marked", "wait for a mark", "Open disputes", "can still be handed in"]
    assert [words for words in counted if f"{words}: 1." not in page] == []
    assert "being recomputed" in page
    assert not ClosedSheet.objects.exists()
    client.post(draft_page(group), form_of(client, group, anyway="on"))
    assert ClosedSheet.objects.get().closed_by == course.lead


def test_outsiders_reach_nothing(course, group):
    closed = close(group)
    routes = {"course": [], "course_file": ["pdf"], "moodle": ["code"], "draft": [group.pk], "closed": [closed.pk]}
    routes |= {"draft_file": [group.pk, "csv"], "closed_file": [closed.pk, "csv"]}
    pages = [reverse(f"department:{name}", args=[course.pk, *rest]) for name, rest in routes.items()]
    colleague = make_instructor(course.department)
    statuses = {make_staff(course.department): 200, course.lead: 200, make_staff(): 404, colleague: 404}
    for person, status in (statuses | {course.enrollments.first(): 403}).items():
        client = client_for(person)
        assert {client.get(page).status_code for page in pages} == {status}

    own, client = make_course(colleague), client_for(colleague)
    for name in ("draft", "closed", "draft_file", "closed_file"):
        assert client.get(reverse(f"department:{name}", args=[own.pk, *routes[name]])).status_code == 404


def test_the_home_page_lists_the_departments_terms_newest_first(staff, course, group):
    close(group)
    make_course(course.lead, title="Весняний курс", term=2)
    make_course(title="Чужий курс", students=1)
    page = staff.get("/", follow=True).text
    assert page.index("Весняний курс") < page.index("ТЕ-21: closed, no. 1")
    assert "Чужий" not in page

    def term_file(client, term, extension="csv", **query):
        return client.get(reverse("department:term_file", args=[2026, term, extension]), query, follow=True)

    assert "Перший С. І." in term_file(staff, 1).text
    assert "no group with students" in term_file(staff, 2).text
    assert "no group with students" in term_file(client_for(make_staff()), 1).text
    odd = [term_file(staff, 3), term_file(staff, 1, "exe"), term_file(staff, 1, language="de")]
    assert {response.status_code for response in odd} == {404}
