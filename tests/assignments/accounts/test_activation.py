import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from datetime import timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from assignments.accounts import codes
from assignments.accounts.models import ActivationCode, FailedActivation, Role, User
from assignments.courses.student_access import issue_slips, reset_access
from tests.support.factories import activate, client_for, enroll, make_course

PASSWORD = "entropy-never-falls"


def slip_for(course):
    [(student, slip)] = issue_slips(course.enrollments.all())
    return student, slip.code


def send(client, code, **fields):
    return client.post(reverse("accounts:activate"), {"code": code, **fields})


def sign_up(client, code, username="sasha", password=PASSWORD):
    return send(client, code, username=username, password1=password, password2=password)


def test_a_student_makes_an_account_from_a_slip(client):
    student, code = slip_for(make_course(students=1))

    assert student.full_name in send(client, code).text
    assert sign_up(client, code, "Sasha").status_code == 302

    student.refresh_from_db()
    assert (student.user.username, student.user.role) == ("sasha", Role.STUDENT)
    assert student.user.check_password(PASSWORD)
    assert client.get(reverse("accounts:profile")).status_code == 200


def test_the_code_itself_is_not_stored():
    _, code = slip_for(make_course(students=1))
    assert re.fullmatch(r"\w{4}-\w{4}-\w{4}", code)
    stored = str(list(ActivationCode.objects.values()))
    assert code not in stored
    assert code.replace("-", "") not in stored


@pytest.mark.parametrize("typed", ["abce2345hkmp", " ABCE 2345 HKMP ", "АВСЕ–2345–НКМР"])
def test_case_dashes_and_cyrillic_twins_do_not_matter(typed):
    assert codes.digest(typed) == codes.digest("ABCE-2345-HKMP")


def test_a_code_works_once(client):
    _, code = slip_for(make_course(students=1))
    sign_up(client, code)
    assert "has been used" in sign_up(Client(), code, "second").text
    assert not User.objects.filter(username="second").exists()


def test_a_code_expires(client):
    _, code = slip_for(make_course(students=1))
    ActivationCode.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert "has expired" in sign_up(client, code).text


def test_a_new_slip_cancels_the_old(client):
    course = make_course(students=1)
    _, old = slip_for(course)
    slip_for(course)
    assert "no such code" in send(client, old).text


def test_a_record_book_code_is_neither_a_code_nor_a_password(client):
    student, code = slip_for(make_course(students=1))
    assert "no such code" in send(client, student.code).text
    assert "cannot be your password" in sign_up(client, code, password=student.code.lower()).text


def test_a_refused_form_does_not_spend_the_code(client):
    course = make_course(students=1)
    _, code = slip_for(course)
    assert "is taken" in sign_up(client, code, course.lead.username.upper()).text
    assert "too short" in sign_up(client, code, password="q7!").text
    assert sign_up(client, code).status_code == 302


def test_guessing_is_limited_for_a_while(client, monkeypatch):
    monkeypatch.setattr(codes, "MAX_FAILURES", 3)
    student, code = slip_for(make_course(students=1))
    for _ in range(3):
        send(client, "AAAA-AAAA-AAAA")
    assert "Too many wrong codes" in send(client, code).text
    FailedActivation.objects.update(tried_at=timezone.now() - codes.FAILURE_WINDOW)
    assert student.full_name in send(client, code).text


def test_a_signed_in_student_adds_a_course_after_confirming():
    user = activate(make_course(students=1).enrollments.get())
    _, code = slip_for(make_course(students=1))
    client = client_for(user)

    send(client, code)
    assert user.enrollments.count() == 1
    send(client, code, confirm="")
    assert user.enrollments.count() == 2


def test_a_classmates_slip_is_refused_and_stays_good():
    course = make_course()
    mine, _ = enroll(course, 2)
    client = client_for(mine)
    _, code = slip_for(course)
    assert "already in this course" in send(client, code, confirm="").text
    assert sign_up(Client(), code).status_code == 302


def test_an_instructor_cannot_spend_a_slip_on_their_own_account():
    course = make_course(students=1)
    _, code = slip_for(course)
    assert "for a student" in send(client_for(course.lead), code, confirm="").text
    assert not course.lead.enrollments.exists()


def test_the_same_record_book_code_in_another_course_opens_only_that_course(client):
    theirs = make_course(students=1).enrollments.get()
    owner = activate(theirs)
    lookalike, code = slip_for(make_course(students=1))
    assert lookalike.code == theirs.code

    sign_up(client, code)

    assert list(User.objects.get(username="sasha").enrollments.all()) == [lookalike]
    assert list(owner.enrollments.all()) == [theirs]


def test_a_reset_in_one_course_leaves_the_account_and_its_other_course(client):
    kept = make_course(students=1).enrollments.get()
    user = activate(kept, password="the-old-password")
    [line] = enroll(make_course(), user=user)

    [(_, slip)] = reset_access(line)
    sign_up(client, slip.code)

    user.refresh_from_db()
    assert user.check_password("the-old-password")
    assert list(user.enrollments.all()) == [kept]
    assert list(User.objects.get(username="sasha").enrollments.all()) == [line]


def test_a_reset_of_the_only_course_ends_the_session_and_frees_the_username(client):
    line = make_course(students=1).enrollments.get()
    old_session = client_for(activate(line, username="sasha"))

    [(_, slip)] = reset_access(line)

    assert old_session.get(reverse("accounts:profile")).status_code == 302
    assert sign_up(client, slip.code, "sasha").status_code == 302


@pytest.mark.django_db(transaction=True)
def test_of_two_requests_at_once_one_gets_the_account():
    student, typed = slip_for(make_course(students=1))
    both_found_it = Barrier(2)

    def race(username):
        with closing(connection):
            code = codes.find(typed, username)
            both_found_it.wait(timeout=30)
            with suppress(codes.CodeError):
                codes.redeem(code, User(username=username, role=Role.STUDENT))
                return username

    with ThreadPoolExecutor(2) as pool:
        [winner] = filter(None, pool.map(race, ["first", "second"]))
    student.refresh_from_db()
    assert student.user == User.objects.get(role=Role.STUDENT)
    assert student.user.username == winner
