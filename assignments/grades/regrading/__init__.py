"""Marking attempts again under a corrected key: first a preview, then for real."""
