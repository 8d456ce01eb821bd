"""Losses on a path, beyond free space."""
