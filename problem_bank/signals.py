from django.dispatch import Signal

# An instructor confirmed or dismissed a finding, or took that back. Sent inside the transaction, with `finding`,
# `reviewer`, and `decisions`: the earlier and the new one, where "" is none.
finding_reviewed = Signal()
