from django.core.management.base import BaseCommand


class Command(BaseCommand):
    """Takes the place of the real command, for sites whose tests store the few problems that they need."""

    def handle(self, *args, **options):
        pass
