"""A problem's schema, the formula language, variant schemes and the evaluation of a chain of steps."""
