"""Checks of property and unit tables: against CoolProp, along each column, and across each row."""
