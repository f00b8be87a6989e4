"""A step's formula as a textbook prints it: one tree, set as MathML or on a PDF page."""
