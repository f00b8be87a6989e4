"""The audit of a book: its worked examples, its tables and its variants, checked from the figures as printed."""

from problem_bank.audit.book import audit_book, audit_problem
from problem_bank.audit.findings import Affected, Finding, Inherited, Kind

__all__ = ["Affected", "Finding", "Inherited", "Kind", "audit_book", "audit_problem"]
