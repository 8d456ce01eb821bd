"""quietband."""
