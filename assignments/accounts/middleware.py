from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest
from django_htmx.http import HttpResponseClientRefresh


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Sends a stranger to sign in from every view that is not marked `public`."""

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        if "HX-Request" in request.headers:
            # htmx would swap the sign-in page into a corner of the page that asked.
            return HttpResponseClientRefresh()
        return super().handle_no_permission(request, view_func)
