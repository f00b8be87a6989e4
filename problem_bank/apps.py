from django.apps import AppConfig


class ProblemBankConfig(AppConfig):
    name = "problem_bank"
