"""How the class did. What is slow is found by a job, and kept."""
