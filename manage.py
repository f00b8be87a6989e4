#!/usr/bin/env python
"""The same as the `thermograder` command."""

from grader.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
