from django.core.management.base import BaseCommand


class Command(BaseCommand):
    help = "Stands in for the real command where a test needs no bank."

    def handle(self, *args, **options):
        self.stdout.write("load_books was called")
