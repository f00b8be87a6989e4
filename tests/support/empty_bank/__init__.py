"""An app that hides the real `load_books`."""
