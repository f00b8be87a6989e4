"""The answer form and the table of verdicts, for every page on which a problem is answered."""
