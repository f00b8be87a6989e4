"""`/` leads each role to its own first page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from assignments.accounts.access import current_user, public
from assignments.accounts.models import Role, User

HOMES: dict[str, str] = {
    Role.ADMINISTRATOR: "accounts:people",
    Role.INSTRUCTOR: "courses:list",
    Role.STAFF: "department:home",
    Role.STUDENT: "submissions:home",
}


@public
def front_page(request: HttpRequest) -> HttpResponse:
    if not request.user.is_authenticated:
        return redirect("accounts:login") if User.objects.exists() else render(request, "fresh_site.html")
    return redirect(HOMES[current_user(request).role])
