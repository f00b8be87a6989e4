from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from assignments.accounts.access import current_user, staff_required
from assignments.accounts.models import Department
from assignments.department.forms import ScaleForm
from assignments.department.scale import ROUNDING_RULE, Scale
from assignments.department.wording import ABSENCE_RULE


@staff_required
def edit(request: HttpRequest) -> HttpResponse:
    department = get_object_or_404(Department, members=current_user(request))
    form = ScaleForm(Scale.of(department), request.POST or None)
    restoring = "default" in request.POST
    if restoring or form.is_valid():
        scale = Scale.of(Department()) if restoring else form.scale()
        department.grade_scale = [band.model_dump(exclude_defaults=True) for band in scale.bands]
        department.pass_mark = scale.pass_mark
        department.save(update_fields=["grade_scale", "pass_mark"])
        messages.success(request, _("The scale is saved. Closed sheets keep the scale that they were closed with."))
        return redirect("department:scale")
    return render(request, "department/scale.html", {"form": form, "rules": (ROUNDING_RULE, ABSENCE_RULE)})
