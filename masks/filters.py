"""Filters after the modulator, or ahead of a receiver."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from masks.base import Filter, Floats, MaskError, Signal


@dataclass(frozen=True)
class Sm2092(Filter, name="sm2092"):
    """40 log(offset / offset of the edge) + 8 dB beyond the edge: Report ITU-R SM.2092, equation 19."""

    edge_hz: float

    source = "ITU-R SM.2092 equation 19"

    def check(self, signal: Signal) -> None:
        if self.edge_hz == signal.frequency_hz:
            raise MaskError(
                "edge_hz", "the edge is at the carrier's frequency; write the edge of the allocated band"
            )

    def loss_db(self, offset_hz: Floats, signal: Signal) -> Floats:
        ratio = offset_hz / (self.edge_hz - signal.frequency_hz)
        return np.where(ratio >= 1, 40 * np.log10(np.maximum(ratio, 1)) + 8, 0.0)

    def edges_hz(self, signal: Signal) -> Sequence[float]:
        return (self.edge_hz - signal.frequency_hz,)
