"""Backups that move between SQLite and PostgreSQL, and from one release to any later one.

An archive is a ZIP file: `manifest.json` lists the applied migrations and each table's columns and row count, and
`tables/<name>.jsonl` holds one row a line. Tables are described by the migrations, never by today's models.
"""
