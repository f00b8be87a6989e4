"""The tables that a set of migrations makes, and their values as JSON."""

import base64
from collections.abc import Collection
from datetime import date, time, timedelta
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils.duration import duration_iso_string

from problem_bank.errors import UserError
from problem_bank.text import Text

FORMAT = "thermograder-backup"
VERSION = 1
MANIFEST = "manifest.json"

UNKNOWN_MIGRATION = Text(
    "Дані створено новішою версією Thermograder (міграція {name}). Спершу оновіть програму.",
    "The data comes from a newer version of Thermograder (migration {name}). Upgrade the program first.",
)

Migration = tuple[str, str]
Tables = dict[str, type[models.Model]]


def applied_migrations() -> list[Migration]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def tables_after(migrations: Collection[Migration]) -> Tables:
    loader = MigrationLoader(None)
    for key in migrations:
        if key not in loader.graph.nodes:
            raise UserError(UNKNOWN_MIGRATION.format(name=".".join(key)))
    state = loader.graph.make_state(list(migrations), real_apps=loader.unmigrated_apps)
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    }


def stored_fields(model: type[models.Model]) -> "dict[str, models.Field[Any, Any]]":
    return {field.attname: field for field in model._meta.local_fields if field.concrete and not field.generated}


def member_name(table: str) -> str:
    return f"tables/{table}.jsonl"


def to_json(value: object) -> str:
    """Write a value as its field's `to_python` reads it, with nothing rounded off."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, date | time):
        return value.isoformat()
    return duration_iso_string(value) if isinstance(value, timedelta) else str(value)


def to_database(field: "models.Field[Any, Any]", value: object) -> Any:
    if value is None and field.null:
        return None
    return field.get_db_prep_value(field.to_python(value), connection)
