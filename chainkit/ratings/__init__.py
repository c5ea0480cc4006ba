"""The power that one strand can carry: from a printed table, an equation or a table of your own."""
