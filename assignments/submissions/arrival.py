"""When a request reached the server, which may be well before its view runs."""

from datetime import datetime

from django.http import HttpRequest
from django.utils import timezone

ARRIVED_AT = "thermograder.arrived_at"  # No header can become this key of the WSGI environment.


def arrival_of(request: HttpRequest) -> datetime:
    return request.META.get(ARRIVED_AT) or timezone.now()
