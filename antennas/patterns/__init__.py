"""Gain patterns. Importing a module adds its patterns to `PATTERNS`, under their scenario names."""

from antennas.patterns import (  # noqa: F401
    arrays,
    earth_stations,
    fixed_links,
    generic,
    radars,
    satellites,
    sectors,
    sensors,
    telescopes,
)
from antennas.patterns.base import PATTERNS, Pattern, PatternError, RoundPattern, ShapedPattern

__all__ = ["PATTERNS", "Pattern", "PatternError", "RoundPattern", "ShapedPattern"]
