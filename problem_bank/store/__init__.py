"""The bank in the database: loading, versions, own books, and the audit's kept results."""
