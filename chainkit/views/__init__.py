"""Everything that draws. Only ``widgets`` and ``plots`` need more than the standard library."""
