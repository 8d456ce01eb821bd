"""The spectra of ideal digital signals. Each has unit total power."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from masks.base import Floats, Signal, Spectrum


@dataclass(frozen=True)
class Flat(Spectrum, name="flat"):
    source = "Even across the bandwidth, and nothing beyond"

    def density_per_hz(self, offset_hz: Floats, signal: Signal) -> Floats:
        return (np.abs(offset_hz) <= signal.bandwidth_hz / 2) / signal.bandwidth_hz

    def edges_hz(self, signal: Signal) -> Sequence[float]:
        return -signal.bandwidth_hz / 2, signal.bandwidth_hz / 2


@dataclass(frozen=True)
class Sinc2(Spectrum, name="sinc2"):
    """Square symbols at a rate of `bandwidth`: Report ITU-R SM.2092, section 2.3.1.7."""

    source = "ITU-R SM.2092 section 2.3.1.7"

    def density_per_hz(self, offset_hz: Floats, signal: Signal) -> Floats:
        return np.sinc(offset_hz / signal.bandwidth_hz) ** 2 / signal.bandwidth_hz

    def ripple_hz(self, signal: Signal) -> float:
        return signal.bandwidth_hz

    def mean_per_hz(self, offset_hz: Floats, signal: Signal) -> Floats:
        return signal.bandwidth_hz / (2 * (np.pi * offset_hz) ** 2)
