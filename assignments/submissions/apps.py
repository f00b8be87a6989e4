from django.apps import AppConfig


class SubmissionsConfig(AppConfig):
    name = "assignments.submissions"

    def ready(self) -> None:
        from assignments.issuing.signals import terms_changed
        from assignments.submissions.tasks import follow_terms

        terms_changed.connect(follow_terms)
