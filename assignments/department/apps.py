from django.apps import AppConfig


class DepartmentConfig(AppConfig):
    name = "assignments.department"
