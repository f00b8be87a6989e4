"""The PDFs of an assignment: sheets, the answer key and worked solutions. Knows nothing of Django."""
