"""Keeping the files that students send."""

from datetime import timedelta

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from assignments.accounts.models import User
from assignments.submissions.models import Upload
from assignments.submissions.receiving import RefusedError
from problem_bank.tabular import safe_filename
from problem_bank.tabular.limits import FILE_TOO_LARGE, MAX_FILE_BYTES
from problem_bank.text import Text

UNUSED_FILES_KEPT = timedelta(hours=1)
NO_FILE = Text("Оберіть файл, який не є порожнім.", "Choose a file that is not empty.")


def unsaved_upload(file: UploadedFile | None, by: User) -> Upload:
    if file is None or not file.size:
        raise RefusedError(NO_FILE)
    if file.size > MAX_FILE_BYTES:
        raise RefusedError(FILE_TOO_LARGE)
    return Upload(name=safe_filename(file.name or ""), content=file.read(), uploaded_by=by)


def keep(upload: Upload) -> None:
    """Save it, and drop this student's old files that were never confirmed or have been replaced."""
    old = Upload.objects.filter(uploaded_by=upload.uploaded_by, uploaded_at__lt=timezone.now() - UNUSED_FILES_KEPT)
    old.filter(attempts=None, drawings=None).only("pk").delete()
    upload.save()
