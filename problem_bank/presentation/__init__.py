"""Turns a problem into what a person sees: wording, pictures, formulas and PDF pages. Knows nothing of Django."""
