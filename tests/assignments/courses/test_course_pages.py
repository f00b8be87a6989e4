import pytest
from django.urls import reverse
from django.utils import timezone

from assignments.courses import urls
from assignments.courses.models import Course
from assignments.courses.signals import course_copied
from assignments.issuing.models import Assignment
from tests.support.factories import (
    activate,
    client_for,
    enroll,
    make_administrator,
    make_course,
    make_instructor,
    make_staff,
)

SETTINGS = {
    "title": "ТМО",
    "year": 2027,
    "term": 2,
    "control": "credit",
    "language": "en",
    "time_zone": "Europe/Warsaw",
}


@pytest.fixture
def course(db):
    return make_course(students=3)


@pytest.fixture
def lead(course):
    return client_for(course.lead)


def at(name, course, *ids):
    return reverse(f"courses:{name}", args=[course.pk, *ids])


def test_a_new_course_belongs_to_its_author(course, lead):
    assert '"Europe/Kyiv" selected' in lead.get(reverse("courses:new")).text
    assert "valid choice" in lead.post(reverse("courses:new"), SETTINGS | {"time_zone": "Mars/Olympus"}).text
    lead.post(reverse("courses:new"), SETTINGS)
    new = Course.objects.get(title="ТМО")
    assert (new.department, list(new.instructors.all())) == (course.department, [course.lead])


def test_a_courses_zone_does_not_outlive_the_request(course, lead):
    before = timezone.get_current_timezone_name()
    lead.post(at("edit", course), SETTINGS)
    assert lead.get(at("edit", course)).context["course"].time_zone == "Europe/Warsaw"
    assert timezone.get_current_timezone_name() == before


def test_every_page_of_a_course_is_closed_to_outsiders(course, client):
    student = course.enrollments.first()
    ids = {"user_id": course.lead_id, "group_id": student.group_id, "enrollment_id": student.pk, "upload_id": 1}
    outsiders = [
        (client, {302}),
        (client_for(student), {403}),
        (client_for(make_administrator()), {403}),
        (client_for(make_instructor(course.department)), {404}),
        (client_for(make_staff()), {403, 404}),
    ]
    own_staff = client_for(make_staff(course.department))
    for route in urls.within_course:
        url = at(route.name, course, *(ids[name] for name in route.pattern.converters))
        for outsider, refusals in outsiders:
            assert outsider.post(url).status_code in refusals, url
        assert own_staff.get(url, follow=True).status_code == (200 if route.name in ("detail", "roster") else 403), url


def test_another_courses_student_cannot_be_reached_through_ones_own(course, lead):
    theirs = make_course(students=1).enrollments.get()
    for name in ("student", "reset_access", "remove_student"):
        assert lead.post(at(name, course, theirs.pk)).status_code == 404
    assert lead.get(at("group", course, theirs.group_id)).status_code == 404


def test_the_list_holds_ones_own_courses_and_counts_present_students(course, lead):
    other = make_course(make_instructor(course.department))
    make_course()
    enroll(course, left_at=timezone.now(), group_name="ТЕ-22")
    [shown] = lead.get(reverse("courses:list")).context["courses"]
    assert (shown, shown.student_count, shown.group_count) == (course, 3, 1)
    staff = client_for(make_staff(course.department))
    assert set(staff.get(reverse("courses:list")).context["courses"]) == {course, other}


def test_co_instructors_come_from_the_department_and_cannot_oust_the_lead(course, lead):
    colleague, first = make_instructor(course.department), course.lead
    for user in (colleague, make_instructor(), make_staff(course.department)):
        lead.post(at("add_instructor", course), {"colleague": user.pk})
    client_for(colleague).post(at("make_lead", course, colleague.pk))
    client_for(colleague).post(at("remove_instructor", course, first.pk))
    assert set(course.instructors.all()) == {first, colleague}

    lead.post(at("make_lead", course, colleague.pk))
    lead.post(at("remove_instructor", course, first.pk))
    assert list(course.instructors.all()) == [colleague]


def test_a_copy_has_the_instructors_and_no_students(course, lead):
    course.instructors.add(make_instructor(course.department))
    heard = {}

    def receiver(**arguments):
        heard.update(arguments)

    course_copied.connect(receiver)
    assert lead.get(at("copy", course)).context["form"].initial["year"] == 2027
    lead.post(at("copy", course), SETTINGS)
    course_copied.disconnect(receiver)

    copy = Course.objects.get(year=2027)
    assert (heard["source"], heard["course"]) == (course, copy)
    assert (copy.instructors.count(), copy.enrollments.count()) == (2, 0)


def test_only_a_course_with_no_assignments_can_be_deleted(course, lead):
    assignment = Assignment.objects.create(course=course, title="№1", deadline=timezone.now())
    assert "cannot be deleted" in lead.post(at("delete", course), follow=True).text
    assert course.enrollments.count() == 3
    assignment.delete()
    lead.post(at("delete", course))
    assert not Course.objects.exists()


def test_slips_go_to_those_who_need_one(course, lead):
    activate(course.enrollments.first())
    [late] = enroll(course, group_name="ТЕ-22")

    def printed(**form):
        response = lead.post(at("slips", course), form)
        return [line["slip"] for line in response.context["issued"]] if response.status_code == 200 else []

    assert [slip.holder for slip in printed(group=late.group_id)] == [late.full_name]
    assert len(printed()) == 2
    assert printed() == []
    assert len(printed(replace="on")) == 3


def test_a_slip_is_in_the_courses_language_and_has_the_address(course, lead):
    response = lead.post(at("reset_access", course, course.enrollments.first().pk))
    assert "Введіть цей код на сторінці http://testserver/activate/" in response.text
    assert response.context["issued"][0]["slip"].code in response.text


def test_the_roster_is_searched_in_any_case_and_names_stay_text(course, lead):
    enroll(course, surname="<b>Ґанок</b>")
    response = lead.get(at("roster", course), {"q": "ґАНОК"})
    assert len(response.context["page"]) == 1
    assert "&lt;b&gt;Ґанок" in response.text
    assert len(lead.get(at("roster", course), {"group": "x"}).context["page"]) == 0


def test_a_groups_heading_is_saved(course, lead):
    lead.post(at("group", course, course.groups.get().pk), {"speciality": "144 Теплоенергетика", "year_of_study": 2})
    assert list(course.groups.values_list("speciality", "year_of_study")) == [("144 Теплоенергетика", 2)]
