from django.urls import reverse

from tests.support.factories import client_for, make_administrator, make_course, make_instructor, make_staff


def hand_over(client, course, person):
    return client.post(reverse("courses:hand_over", args=[course.pk]), {"colleague": person.pk}, follow=True)


def test_the_administrator_hands_over_a_course_whose_only_instructor_is_deactivated(db):
    course, client = make_course(title="Покинутий курс"), client_for(make_administrator())
    gone, heir = course.lead, make_instructor(course.department)
    assert "Покинутий" not in client.get(reverse("courses:stranded")).text
    assert hand_over(client, course, heir).status_code == 404

    page = client.post(reverse("accounts:set_active", args=[gone.pk]), {"active": "no"}, follow=True).text
    assert reverse("courses:stranded") in page
    assert "Покинутий" in client.get(reverse("courses:stranded")).text
    assert hand_over(client_for(heir), course, heir).status_code == 403
    for unfit in (
        make_instructor(),
        make_staff(course.department),
        make_instructor(course.department, is_active=False),
    ):
        assert "Choose an active instructor" in hand_over(client, course, unfit).text

    assert "Every course has an active instructor" in hand_over(client, course, heir).text
    course.refresh_from_db()
    assert course.lead == heir
    assert client_for(heir).get(reverse("courses:edit", args=[course.pk])).status_code == 200


def test_a_course_with_an_active_colleague_is_theirs_to_take(db):
    course = make_course(make_instructor(is_active=False), title="Спільний курс")
    course.instructors.add(make_instructor(course.department))
    assert "Спільний" not in client_for(make_administrator()).get(reverse("courses:stranded")).text
