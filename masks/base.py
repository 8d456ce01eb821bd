"""What spectra and filters have in common.

Each is a frozen dataclass whose fields are its scenario keys, less their units: `edge_hz` is written `edge: 31 GHz`.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

SPECTRA: dict[str, type["Spectrum"]] = {}
FILTERS: dict[str, type["Filter"]] = {}


class MaskError(ValueError):
    """A parameter lies outside the range in which a spectrum or filter is defined."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


@dataclass(frozen=True)
class Signal:
    """A carrier, apart from its shape."""

    power_dbw: float
    frequency_hz: float
    bandwidth_hz: float  # NaN for a spectrum that sets its own width


class Shape(ABC):
    source: ClassVar[str]

    def edges_hz(self, signal: Signal) -> Sequence[float]:
        """The offsets from the carrier at which it jumps or bends."""
        return ()

    def check(self, signal: Signal) -> None:  # noqa: B027
        """Raise a MaskError if it is not defined for this signal."""

    def cautions(self) -> list[str]:
        """What a user should know before trusting it, such as an unconfirmed constant."""
        return []


class Spectrum(Shape):
    """Subclass with `name="sinc2"` to offer it to scenarios under that name."""

    needs_bandwidth: ClassVar[bool] = True
    # Whether the shape changes with the carrier's power, as an absolute limit does.
    follows_power: ClassVar[bool] = False

    def __init_subclass__(cls, name: str | None = None) -> None:
        if name is not None:
            SPECTRA[name] = cls

    @abstractmethod
    def density_per_hz(self, offset_hz: Floats, signal: Signal) -> Floats:
        """As a share of the carrier's power."""

    def domain_hz(self, signal: Signal) -> float:
        """The offset at which the spurious domain starts. NaN if it has no bandwidth and states none."""
        return 2.5 * signal.bandwidth_hz

    def ripple_hz(self, signal: Signal) -> float:
        """The width of its narrowest lobes."""
        return math.inf

    def mean_per_hz(self, offset_hz: Floats, signal: Signal) -> Floats:
        """The density far from the carrier, averaged over its lobes."""
        return self.density_per_hz(offset_hz, signal)


class Filter(Shape):
    """Subclass with `name="sm2092"` to offer it to scenarios under that name."""

    def __init_subclass__(cls, name: str | None = None) -> None:
        if name is not None:
            FILTERS[name] = cls

    @abstractmethod
    def loss_db(self, offset_hz: Floats, signal: Signal) -> Floats:
        """At offsets from the frequency of `signal`, to which the filter is tuned."""


def decibels(ratio: float) -> float:
    return 10 * math.log10(ratio) if ratio > 0 else -math.inf


def check_positive(shape: object, *fields: str) -> None:
    """A field that is None, or that the shape lacks, passes."""
    for field in fields:
        if (value := getattr(shape, field, None)) is not None and value <= 0:
            raise MaskError(field, "write a value above 0")
