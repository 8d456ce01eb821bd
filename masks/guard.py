"""How much a carrier gains by moving away from a band."""

import math
from collections.abc import Callable

from masks.emission import Band, Emission

_SCAN_STEPS = 200
_HALVINGS = 30


def moved_away(emission: Emission, band: Band, by_hz: float) -> Emission:
    frequency_hz = emission.signal.frequency_hz
    return emission.tuned(frequency_hz=frequency_hz + math.copysign(by_hz, frequency_hz - band.centre_hz))


def least_shift_hz(power_dbw_at: Callable[[float], float], limit_dbw: float, most_hz: float) -> float:
    """The least shift from which on, up to `most_hz`, the power stays within the limit; NaN if there is none."""
    shifts_hz = [most_hz * (step / _SCAN_STEPS) ** 2 for step in range(_SCAN_STEPS + 1)]
    last = next(
        (at for at in reversed(range(len(shifts_hz))) if power_dbw_at(shifts_hz[at]) > limit_dbw), None
    )
    if last is None or last == _SCAN_STEPS:
        return 0.0 if last is None else math.nan
    failing_hz, passing_hz = shifts_hz[last : last + 2]
    for _ in range(_HALVINGS):
        middle_hz = (failing_hz + passing_hz) / 2
        failing_hz, passing_hz = (
            (middle_hz, passing_hz) if power_dbw_at(middle_hz) > limit_dbw else (failing_hz, middle_hz)
        )
    return passing_hz
