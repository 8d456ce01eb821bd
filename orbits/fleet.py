"""What the rest of the program needs to know of a set of satellites, however they are propagated."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from orbits.earth import Floats


class PropagationError(ValueError):
    """A satellite has no position at some time. The message names it, the time and the remedy."""


class Extremes(NamedTuple):
    """Bounds that hold for every satellite of a fleet at every time."""

    lowest_radius_km: float
    highest_radius_km: float
    latitude_rad: float
    turn_rad_s: float  # how fast the direction from the Earth's centre can turn, Earth-fixed
    speed_km_s: float  # Earth-fixed


class Fleet(Protocol):
    def __len__(self) -> int: ...

    @property
    def extremes(self) -> Extremes: ...

    def take(self, which: NDArray[np.int64]) -> "Fleet":
        """Some of its satellites."""

    def positions_km(self, times_s: Floats) -> Floats:
        """Earth-fixed positions, shaped [time, satellite, 3]."""

    def states(self, times_s: Floats) -> Floats:
        """Positions in km, then inertial velocities in km/s, on Earth-fixed axes: [time, satellite, 6]."""
