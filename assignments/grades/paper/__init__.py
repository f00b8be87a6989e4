"""A whole group's paper answers in one spreadsheet."""
