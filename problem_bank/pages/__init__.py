"""The bank's pages. Who may open each is said in `problem_bank.urls`."""
