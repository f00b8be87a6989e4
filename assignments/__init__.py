"""Who is asked, and how they did."""
