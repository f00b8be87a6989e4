"""What later apps need to hear from issuing. Sent inside the transaction, with `Assignment` as the sender."""

from django.dispatch import Signal

# A deadline, a penalty, points or another rule changed, so grades may have to.
# assignment; enrollments: a list of ids, or None for everyone; by: a user or None; why: a Text;
# remark: true when the marking policy itself changed, so that attempts must be marked again
terms_changed = Signal()
