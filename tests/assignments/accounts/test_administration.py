import pytest
from django.urls import reverse

from assignments.accounts.models import Department, Role, User
from tests.support.factories import client_for, make_administrator, make_instructor, make_user

PASSWORD = "entropy-never-falls"


@pytest.fixture
def admin():
    return client_for(make_administrator())


def use(client, slip, username):
    form = {"code": slip.code, "username": username, "password1": PASSWORD, "password2": PASSWORD}
    return client.post(reverse("accounts:activate"), form)


def test_from_a_department_to_a_signed_in_instructor(admin, client):
    admin.post(reverse("accounts:new_department"), {"name": "Кафедра", "institution": "Університет"})
    person = {"full_name": "Нова Олена", "username": "olena", "role": "instructor"}
    invitation = admin.post(reverse("accounts:invite"), person | {"department": Department.objects.get().pk})
    assert invitation.context["slip"].code in invitation.text
    assert "no-store" in invitation["Cache-Control"]
    assert not User.objects.get(username="olena").has_usable_password()

    use(client, invitation.context["slip"], "olena")

    assert client.get("/").url == reverse("courses:list")


def test_an_instructor_needs_a_department(admin):
    response = admin.post(reverse("accounts:invite"), {"full_name": "Нова", "username": "nova", "role": "instructor"})
    assert "need a department" in response.text


def test_a_reset_ends_the_password_and_its_sessions(admin, client):
    user = make_instructor(password="the-old-password")
    session = client_for(user)
    slip = admin.post(reverse("accounts:reset", args=[user.pk])).context["slip"]
    assert session.get(reverse("courses:list")).status_code == 302
    use(client, slip, user.username)
    user.refresh_from_db()
    assert user.check_password(PASSWORD)


def test_deactivation_stops_sessions_and_codes_until_it_is_undone(admin, client):
    user = make_instructor()
    slip = admin.post(reverse("accounts:reset", args=[user.pk])).context["slip"]
    user.refresh_from_db()
    session, url = client_for(user), reverse("accounts:set_active", args=[user.pk])

    admin.post(url, {"active": "no"})
    assert session.get(reverse("courses:list")).status_code == 302
    assert "no such code" in use(client, slip, user.username).text

    admin.post(url, {"active": "yes"})
    assert use(client, slip, user.username).status_code == 302


@pytest.mark.parametrize("name", ["accounts:reset", "accounts:set_active"])
def test_administrators_cannot_lock_themselves_out(name):
    user = make_administrator()
    assert client_for(user).post(reverse(name, args=[user.pk])).status_code == 404


def test_editing_keeps_the_role(admin):
    user = make_instructor()
    form = {"full_name": "Інша", "username": user.username, "role": "administrator", "department": user.department_id}
    admin.post(reverse("accounts:person", args=[user.pk]), form)
    user.refresh_from_db()
    assert (user.full_name, user.role) == ("Інша", Role.INSTRUCTOR)


def test_students_are_listed_only_in_a_search(admin):
    make_user(Role.STUDENT, full_name="Їжачок Саша")
    assert "Їжачок" not in admin.get(reverse("accounts:people")).text
    assert "Їжачок Саша" in admin.get(reverse("accounts:people"), {"q": "їжач"}).text
