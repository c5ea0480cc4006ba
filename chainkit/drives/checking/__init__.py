"""A duty, the numbers that the procedure gives for it, and what the rules find in those numbers."""
