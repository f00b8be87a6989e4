from collections import Counter
from datetime import date
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from assignments.department.models import ClosedSheet
from assignments.department.scale import CUSTOMARY_ENGLISH, TOP, Band, Scale

MAX_BANDS = 20
SPARE_ROWS = 2
EARLIEST_YEAR, LATEST_YEAR = 2000, 2201


class BandForm(forms.Form):
    minimum = forms.IntegerField(label=_("From, points"), min_value=0, max_value=TOP)
    ects = forms.CharField(label=_("ECTS grade"), max_length=4)
    national = forms.CharField(label=_("National grade"), max_length=40)
    english = forms.CharField(label=_("In English"), max_length=40, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            field.widget.attrs["aria-label"] = field.label
        self.fields["english"].widget.attrs["placeholder"] = CUSTOMARY_ENGLISH.get(self.initial.get("national", ""), "")

    def has_changed(self) -> bool:
        """A formset skips a row that has not changed; here that is a row left, or made, empty."""
        return any(str(bound.data or "").strip() for bound in self)


Bands = forms.formset_factory(BandForm, extra=SPARE_ROWS, max_num=MAX_BANDS, validate_max=True)


class ScaleForm(forms.Form):
    """The pass mark, with the bands as a formset within."""

    pass_mark = forms.IntegerField(
        label=_("Passed from, points"),
        help_text=_("For a pass/fail credit. One of the bands must start here."),
        min_value=1,
        max_value=TOP,
    )

    def __init__(self, scale: Scale, data: Any = None) -> None:
        super().__init__(data, initial={"pass_mark": scale.pass_mark})
        initial = None if data else [band.model_dump() for band in scale.bands]
        self.bands = Bands(data, initial=initial, prefix="bands", form_kwargs={"empty_permitted": True})

    def clean(self) -> None:
        if not self.bands.is_valid():
            raise forms.ValidationError(
                list(self.bands.non_form_errors()) or [_("Mend the marked cells of the table.")]
            )
        bands = self._bands()
        starts = [band.minimum for band in bands]
        if 0 not in starts:
            self.add_error(None, _("The lowest band must start at 0, so that every total has a grade."))
        for start in _repeated(starts):
            self.add_error(None, _("Two bands start at %(points)s.") % {"points": start})
        for letter in _repeated([band.ects.upper() for band in bands]):
            self.add_error(None, _("Two bands have the ECTS grade %(letter)s.") % {"letter": letter})
        if "pass_mark" in self.cleaned_data and self.cleaned_data["pass_mark"] not in starts:
            self.add_error("pass_mark", _("No band starts here, so one grade would be both passed and not passed."))

    def scale(self) -> Scale:
        return Scale(bands=self._bands(), pass_mark=self.cleaned_data["pass_mark"])

    def _bands(self) -> tuple[Band, ...]:
        bands = (Band(**row.cleaned_data) for row in self.bands if row.cleaned_data)
        return tuple(sorted(bands, key=lambda band: -band.minimum))


class ClosingForm(forms.Form):
    dated = forms.DateField(
        label=_("Date on the sheet"),
        initial=timezone.localdate,
        widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"),
    )
    reason = forms.CharField(
        label=_("Reason for the correction"),
        help_text=_("It is printed on the new sheet."),
        max_length=500,
        widget=forms.Textarea({"rows": 3}),
    )
    anyway = forms.BooleanField(
        label=_("Close it all the same"),
        error_messages={"required": _("The marks may still change. Wait, or tick this to close the sheet now.")},
    )

    def __init__(self, data: Any, earlier: ClosedSheet | None, warned: bool) -> None:
        super().__init__(data)
        if not earlier:
            del self.fields["reason"]
        if not warned:
            del self.fields["anyway"]

    def clean_dated(self) -> date:
        dated: date = self.cleaned_data["dated"]
        if not EARLIEST_YEAR <= dated.year <= LATEST_YEAR:
            raise forms.ValidationError(_("Check the year."))
        return dated


def _repeated(values: list[Any]) -> list[Any]:
    return [value for value, times in Counter(values).items() if times > 1]
