"""The `quietband` command."""
