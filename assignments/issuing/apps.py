from django.apps import AppConfig


class IssuingConfig(AppConfig):
    name = "assignments.issuing"

    def ready(self) -> None:
        from assignments.courses import signals
        from assignments.issuing import drafts, receivers
        from problem_bank.signals import finding_reviewed

        signals.roster_changed.connect(receivers.follow_roster)
        signals.course_edited.connect(receivers.follow_settings)
        signals.course_copied.connect(drafts.copy_assignments)
        finding_reviewed.connect(receivers.follow_review)
