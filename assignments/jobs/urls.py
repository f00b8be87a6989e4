from django.urls import path

from assignments.jobs import views

app_name = "jobs"
urlpatterns = [
    path("", views.failed, name="failed"),
    path("retry/", views.retry_all, name="retry_all"),
    path("<int:job_id>/retry/", views.retry_one, name="retry"),
]
