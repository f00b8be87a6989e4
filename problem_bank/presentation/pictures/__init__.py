"""Schematics and diagrams, drawn once with reportlab.graphics and rendered as SVG or onto a PDF page."""
