"""Gain patterns. Importing a module adds its patterns to `PATTERNS`, under their scenario names."""

from antennas.patterns import earth_stations, fixed_links, generic, sensors  # noqa: F401
from antennas.patterns.base import PATTERNS, Pattern, PatternError, RoundPattern

__all__ = ["PATTERNS", "Pattern", "PatternError", "RoundPattern"]
