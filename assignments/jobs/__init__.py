"""Background work. The database is the truth; Celery only carries job ids to the workers."""
