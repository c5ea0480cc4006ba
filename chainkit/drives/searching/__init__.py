"""The search for the drives that do a duty, in one stage or in two."""
