import pytest
from django.urls import reverse
from django.utils import timezone

from assignments.accounts.models import Role, User
from assignments.jobs.models import Job, State

pytestmark = pytest.mark.django_db


@pytest.fixture
def jobs():
    failure = {"state": State.FAILED, "finished_at": timezone.now(), "cause_uk": "Немає <b>місця</b>"}
    return [Job.objects.create(kind="example", lane="bulk", **failure) for _ in range(3)]


def test_the_administrator_sees_causes_and_retries(client, jobs):
    client.force_login(User.objects.create_user("admin", role=Role.ADMINISTRATOR))
    assert client.get(reverse("jobs:failed")).text.count("Немає &lt;b&gt;місця") == 3
    client.post(reverse("jobs:retry", args=[jobs[0].pk]))
    assert list(Job.objects.due()) == jobs[:1]
    page = client.post(reverse("jobs:retry_all"), follow=True)
    assert "Повернуто в чергу робіт: 2." in page.text
    assert Job.objects.due().count() == 3


def test_a_student_can_neither_see_nor_retry(client, jobs):
    client.force_login(User.objects.create_user("student", role=Role.STUDENT))
    assert client.get(reverse("jobs:failed")).status_code == 403
    assert client.post(reverse("jobs:retry", args=[jobs[0].pk])).status_code == 403
    assert client.post(reverse("jobs:retry_all")).status_code == 403
