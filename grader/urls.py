from django.urls import include, path

from assignments.accounts.access import public
from grader.front_page import front_page
from grader.health import health

urlpatterns = [
    path("", front_page, name="home"),
    path("health/", public(health), name="health"),
    path("bank/", include("problem_bank.urls")),
    path("jobs/", include("assignments.jobs.urls")),
    path("", include("assignments.accounts.urls")),
    path("", include("assignments.courses.urls")),
    path("", include("assignments.issuing.urls")),
    path("", include("assignments.submissions.urls")),
    path("", include("assignments.grades.urls")),
    path("", include("assignments.department.urls")),
]
