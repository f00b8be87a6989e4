from datetime import timedelta

import pytest
from django.utils import timezone

from assignments.jobs.models import Job


@pytest.mark.django_db
@pytest.mark.parametrize(("lane", "status"), [("grading", 503), ("bulk", 200)])
def test_five_minutes_is_too_long_a_wait_only_for_a_grade(client, lane, status):
    Job.objects.create(kind="example", lane=lane, created_at=timezone.now() - timedelta(minutes=5))
    response = client.get("/health/")
    assert response.status_code == status
    assert response.json()["oldest_waiting_seconds"][lane] >= 300
