"""Checks of what a book works out: its examples, marked as a student is, and its lines of arithmetic."""
