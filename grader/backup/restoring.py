import json
import zlib
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder

from grader.backup import schema
from grader.backup.writing import ROWS_IN_MEMORY
from problem_bank.errors import UserError
from problem_bank.text import Text

FILLED_BY_MIGRATE = {"django_content_type", "auth_permission"}
DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, ValidationError, DataError, IntegrityError)

NOT_A_BACKUP = Text(
    "{path} — не резервна копія Thermograder, або її пошкоджено ({error}). Нічого не змінено.",
    "{path} is not a Thermograder backup, or it is damaged ({error}). Nothing was changed.",
)
NEWER_FORMAT = Text(
    "Копію створено новішою версією Thermograder. Спершу оновіть програму.",
    "The backup was made by a newer version of Thermograder. Upgrade the program first.",
)
NOT_EMPTY = Text(
    "У базі вже є дані (таблиця {table}). Щоб стерти їх і замінити копією, додайте --replace.",
    "The database already holds data (table {table}). Add --replace to erase it and put the backup in its place.",
)


def restore_backup(path: Path, replace: bool = False) -> int:
    """Rebuild the backup's schema, load its rows and migrate on, in one transaction. Returns the number of rows."""
    try:
        with ZipFile(path) as archive:
            manifest = _read_manifest(archive)
            migrations = [(app, name) for app, name in manifest["migrations"]]
            tables = schema.tables_after(migrations)
            # SQLite changes a schema inside a transaction only if foreign keys were switched off before it.
            with connection.constraint_checks_disabled(), transaction.atomic():
                _drop_tables(replace)
                _create_tables(migrations, tables)
                rows = sum(_load(archive, model, manifest["tables"][table]) for table, model in tables.items())
                connection.check_constraints()
                _execute(connection.ops.sequence_reset_sql(no_style(), list(tables.values())))
                call_command("migrate", interactive=False, verbosity=0)
    except DAMAGE as error:
        raise UserError(NOT_A_BACKUP.format(path=path, error=error)) from error
    return rows


def _read_manifest(archive: ZipFile) -> Any:
    manifest = json.loads(archive.read(schema.MANIFEST))
    if manifest["format"] != schema.FORMAT:
        raise ValueError(f"format {manifest['format']!r}")
    if manifest["version"] > schema.VERSION:
        raise UserError(NEWER_FORMAT)
    return manifest


def _drop_tables(replace: bool) -> None:
    tables = schema.tables_after(schema.applied_migrations())
    for table, model in tables.items():
        if not replace and table not in FILLED_BY_MIGRATE and model._base_manager.exists():
            raise UserError(NOT_EMPTY.format(table=table))
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    names = [*tables, MigrationRecorder.Migration._meta.db_table]
    _execute([f"DROP TABLE IF EXISTS {connection.ops.quote_name(name)}{cascade}" for name in names])


def _create_tables(migrations: list[schema.Migration], tables: schema.Tables) -> None:
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    ordered = [key for leaf in graph.leaf_nodes() for key in graph.forwards_plan(leaf) if key in migrations]
    plan = [(graph.nodes[key], False) for key in dict.fromkeys(ordered)]
    executor.migrate(migrations, plan)
    # Rows that data migrations made are in the backup as well.
    connection.check_constraints()
    _execute(connection.ops.sql_flush(no_style(), list(tables)))


def _load(archive: ZipFile, model: type[models.Model], listed: dict[str, Any]) -> int:
    """Plain INSERTs, since saving through a model would stamp new times on `auto_now` fields."""
    table, quote = model._meta.db_table, connection.ops.quote_name
    stored = schema.stored_fields(model)
    fields = [stored[name] for name in listed["columns"]]
    columns = ", ".join(quote(str(field.column)) for field in fields)
    insert = f"INSERT INTO {quote(table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    count = 0
    with archive.open(schema.member_name(table)) as member, connection.cursor() as cursor:
        while lines := list(islice(member, ROWS_IN_MEMORY)):
            rows = [zip(fields, json.loads(line), strict=True) for line in lines]
            cursor.executemany(insert, [[schema.to_database(field, value) for field, value in row] for row in rows])
            count += len(rows)
    if count != listed["rows"]:
        raise ValueError(f"{table}: {count} ≠ {listed['rows']}")
    return count


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
