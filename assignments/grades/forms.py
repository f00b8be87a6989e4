from datetime import datetime
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assignments.grades.models import Dispute
from assignments.issuing.forms import LocalTimeField

LONGEST_NOTE = 2000


class NoteField(forms.CharField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(max_length=LONGEST_NOTE, widget=forms.Textarea({"rows": 3}), **kwargs)


class PointsField(forms.DecimalField):
    """Takes a decimal comma or a point, in either language."""

    def __init__(self, **kwargs: Any) -> None:
        widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "class": "points-input"})
        super().__init__(max_digits=7, decimal_places=2, widget=widget, **kwargs)

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".") if isinstance(value, str) else value)


class ReasonForm(forms.Form):
    reason = NoteField(label=_("Reason"), help_text=_("It is kept in the history of each grade that changes."))


class OverrideForm(forms.Form):
    points = PointsField(label=_("Points"))
    reason = NoteField(label=_("Reason"), help_text=_("The student will see it."))


class CarriedCreditForm(ReasonForm):
    carried_credit_percent = forms.IntegerField(label=_("Credit for a carried error, %"), min_value=0, max_value=100)
    field_order = ["carried_credit_percent", "reason"]


class DisputeForm(forms.Form):
    message = NoteField(label=_("Why should this step be marked differently?"))


class ReplyForm(forms.Form):
    state = forms.ChoiceField(choices=[each for each in Dispute.State.choices if each[0] != Dispute.State.OPEN])
    reply = NoteField(label=_("Reply"))
    points = PointsField(
        label=_("New points for the whole problem"),
        required=False,
        help_text=_("If empty, the points stay as they are. A later attempt or a regrade can only raise new ones."),
    )

    def clean(self) -> None:
        if self.cleaned_data.get("state") == Dispute.State.REJECTED and self.cleaned_data.get("points") is not None:
            self.add_error("points", _("A rejected dispute changes no points. Clear this field, or accept it."))


class ReceiptForm(forms.Form):
    received_at = LocalTimeField(
        label=_("When the papers were handed in"), help_text=_("This time decides whether they are late.")
    )
    correction = forms.BooleanField(
        label=_("This file corrects papers recorded before"),
        required=False,
        help_text=_("Its answers and this time replace each student’s last paper, and use no attempt."),
    )

    def clean_received_at(self) -> datetime:
        received_at: datetime = self.cleaned_data["received_at"]
        if received_at > timezone.now():
            raise ValidationError(_("This time has not come yet."))
        return received_at


class PaperForm(ReceiptForm):
    file = forms.FileField(label=_("Spreadsheet"), help_text=_("XLSX, XLS, ODS or CSV."))
    field_order = ["file", "received_at"]
