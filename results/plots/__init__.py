"""Figures of results. They avoid pyplot, so they need no display and leave no global state."""
