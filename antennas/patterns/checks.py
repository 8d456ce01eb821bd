"""Range checks that several patterns share. Each also refuses NaN."""

import math

from antennas.patterns.base import PatternError

# Wider than any real antenna, so a value outside is a slip, such as a ratio written as decibels.
LOWEST_GAIN_DBI = -200.0
HIGHEST_GAIN_DBI = 120.0


def check_gain(field: str, gain_dbi: float) -> None:
    if not LOWEST_GAIN_DBI <= gain_dbi <= HIGHEST_GAIN_DBI:
        raise PatternError(
            field,
            f"{gain_dbi:g} dBi is not an antenna's gain; "
            f"write a value from {LOWEST_GAIN_DBI:g} to {HIGHEST_GAIN_DBI:g} dBi",
        )


def check_positive(field: str, what: str, value: float) -> None:
    if not 0 < value < math.inf:
        raise PatternError(field, f"{what} is {value:g}; write a finite value above 0")
