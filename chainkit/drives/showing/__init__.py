"""What is shown of a drive: its summary, working, drawing, order list, sheet and link."""
