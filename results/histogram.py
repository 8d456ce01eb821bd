"""Integer histograms of received power, so that memory ignores duration and order changes nothing."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

BINS_PER_DB = 100
SILENT = int(np.iinfo(np.int32).min)
"""The bin of 0 W, which has no level in dBW."""
TOTAL = "total"

# A power exactly on a bin's upper edge belongs to that bin, whichever way its logarithm rounds.
_EDGE_SLACK_BINS = 1e-9
_HEADROOM_BINS = 20 * BINS_PER_DB


def bins_of(power_w: ArrayLike) -> NDArray[np.int32]:
    """Each power's bin, ceil(100 × dBW), or `SILENT` for 0 W. Any thread may call this."""
    scaled = np.array(power_w, dtype=np.float64)
    # A NaN fails both comparisons. Counted as silence, it would turn a fault into a pass.
    if scaled.size and not (scaled.min() >= 0 and scaled.max() < np.inf):
        raise FloatingPointError("a received power is negative, infinite or not a number")
    with np.errstate(divide="ignore"):
        np.log10(scaled, out=scaled)
    scaled *= 10 * BINS_PER_DB
    scaled -= _EDGE_SLACK_BINS
    np.ceil(scaled, out=scaled)
    np.maximum(scaled, SILENT, out=scaled)
    return scaled.astype(np.int32)


class Tally:
    """A histogram for each receiver, area and group, with the group `total` last.

    The range of levels grows on demand, so no sample is clipped. One thread at a time may add.
    """

    def __init__(self, receivers: Sequence[str], areas: Sequence[str], groups: Sequence[str]) -> None:
        if TOTAL in groups:
            raise ValueError(f"'{TOTAL}' names the sum of all groups; give the group another name")
        self.receivers = tuple(receivers)
        self.areas = tuple(areas)
        self.groups = (*groups, TOTAL)
        self.links = 0
        # Column 0 counts 0 W; column k above it counts bin `_origin + k`.
        self._origin = 0
        self._counts = np.zeros((len(self.receivers), len(self.areas), len(self.groups), 1), np.int64)
        self._occupied: tuple[int, int] | None = None

    @property
    def occupied(self) -> tuple[int, int] | None:
        """The lowest and highest bin that hold a sample above 0 W, if any does."""
        return self._occupied

    def add(self, receiver: int, area: int, bins: NDArray[np.int32]) -> None:
        """Count the output of `bins_of`, shaped [group, sample], with the total as its last row."""
        if bins.ndim != 2 or len(bins) != len(self.groups):
            raise ValueError(f"bins must be shaped [{len(self.groups)}, samples], not {list(bins.shape)}")
        if bins.size == 0:
            return
        low, high = int(bins.min()), int(bins.max())
        if high != SILENT:
            self._cover(low if low != SILENT else int(np.where(bins == SILENT, high, bins).min()), high)
        for counts, row in zip(self._counts[receiver, area], bins, strict=True):
            columns = np.maximum(row, self._origin, dtype=np.intp)
            columns -= self._origin
            np.add.at(counts, columns, 1)

    def counts(self, first_bin: int, last_bin: int) -> NDArray[np.int64]:
        """Counts as [receiver, area, group, bin], ends included. The first bin holds the 0 W samples."""
        counts = np.zeros((*self._counts.shape[:-1], last_bin - first_bin + 1), np.int64)
        counts[..., 0] = self._counts[..., 0]
        if self._occupied is not None:
            low, high = self._occupied
            if low <= first_bin or high > last_bin:
                raise ValueError(
                    f"the range must reach from bin {low - 1} to bin {high} to hold every sample"
                )
            held = self._counts[..., low - self._origin : high - self._origin + 1]
            counts[..., low - first_bin : high - first_bin + 1] = held
        return counts

    def _cover(self, low: int, high: int) -> None:
        if self._occupied is not None:
            low, high = min(low, self._occupied[0]), max(high, self._occupied[1])
        if low <= self._origin or high >= self._origin + self._counts.shape[-1]:
            origin = low - _HEADROOM_BINS
            self._counts = self.counts(origin, high + _HEADROOM_BINS)
            self._origin = origin
        self._occupied = (low, high)
