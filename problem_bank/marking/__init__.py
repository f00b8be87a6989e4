"""Reading typed answers, and judging them against a chain of steps."""
