"""Moving deadlines by the calendar, so that they keep their time of day across clock changes."""

from calendar import monthrange
from datetime import UTC, datetime, timedelta, tzinfo


def instants(wall: datetime, zone: tzinfo) -> list[datetime]:
    """When the zone's clocks show this time: once, twice as they go back, or never as they go forward."""
    return [moment for moment in _readings(wall, zone) if wall_time(moment, zone) == wall]


def wall_time(moment: datetime, zone: tzinfo) -> datetime:
    return moment.astimezone(zone).replace(tzinfo=None)


def days_later(moment: datetime, days: int, zone: tzinfo) -> datetime:
    """Where the clocks skip or repeat that time, students get the later reading of it."""
    return max(_readings(wall_time(moment, zone) + timedelta(days=days), zone))


def years_later(moment: datetime, years: int, zone: tzinfo, new_zone: tzinfo) -> datetime:
    wall = wall_time(moment, zone)
    year = wall.year + years
    return max(_readings(wall.replace(year=year, day=min(wall.day, monthrange(year, wall.month)[1])), new_zone))


def _readings(wall: datetime, zone: tzinfo) -> list[datetime]:
    return sorted({wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)})
