"""A Celery transport that needs no service: a queue in a small SQLite file of its own.

Of Kombu's own, the file-system transport lists a whole folder for each message and can read one half written, and the
SQLAlchemy transport never deletes a message and counts delivered ones as waiting.
"""

import sqlite3
from functools import cached_property
from queue import Empty
from typing import Any

from kombu.transport import virtual
from kombu.utils import json

BUSY_SECONDS = 2
SCHEMA = """
    PRAGMA journal_mode=WAL;
    PRAGMA synchronous=NORMAL;
    CREATE TABLE IF NOT EXISTS message (id INTEGER PRIMARY KEY, queue TEXT NOT NULL, body TEXT NOT NULL);
    CREATE INDEX IF NOT EXISTS message_queue ON message (queue, id);
"""


class Channel(virtual.Channel):
    @cached_property
    def database(self) -> sqlite3.Connection:
        path = self.connection.client.transport_options["path"]
        database = sqlite3.connect(path, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False)
        database.executescript(SCHEMA)
        return database

    def _put(self, queue: str, message: dict[str, Any], **options: Any) -> None:
        self.database.execute("INSERT INTO message (queue, body) VALUES (?, ?)", (queue, json.dumps(message)))

    def _get(self, queue: str, timeout: float | None = None) -> Any:
        oldest = "SELECT id, body FROM message WHERE queue = ? ORDER BY id LIMIT 1"
        for message_id, body in self.database.execute(oldest, (queue,)).fetchall():
            # Of two workers that saw the same message, only one deletes it.
            if self.database.execute("DELETE FROM message WHERE id = ? AND body = ?", (message_id, body)).rowcount:
                return json.loads(body)
        raise Empty

    def _size(self, queue: str) -> int:
        return int(self.database.execute("SELECT count(*) FROM message WHERE queue = ?", (queue,)).fetchone()[0])

    def _purge(self, queue: str) -> int:
        return self.database.execute("DELETE FROM message WHERE queue = ?", (queue,)).rowcount

    def close(self) -> None:
        super().close()  # type: ignore[no-untyped-call]
        if database := self.__dict__.pop("database", None):
            database.close()


class Transport(virtual.Transport):
    Channel = Channel
    polling_interval = 0.05
    driver_type = driver_name = "spool"
    connection_errors = (*virtual.Transport.connection_errors, sqlite3.OperationalError)  # type: ignore[assignment]
