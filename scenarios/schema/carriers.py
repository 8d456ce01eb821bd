"""A transmitter's carrier, and a victim's band."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from masks.base import MaskError, Signal
from masks.emission import Band, Emission
from scenarios.errors import Problem
from scenarios.schema.base import Bandwidth, Block, Frequency, Power, key_of
from scenarios.schema.spectra import AnySpectrum, Filters


class Carrier(Block):
    power_dbw: Power
    frequency_hz: Frequency
    bandwidth_hz: Bandwidth | None = None
    spectrum: AnySpectrum
    filter: Filters = Field(default_factory=list)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.spectrum.model.needs_bandwidth and self.bandwidth_hz is None:
            raise Problem("bandwidth", "this key is missing; add `bandwidth: 10 MHz`")
        if self.bandwidth_hz is not None and not self.spectrum.model.needs_bandwidth:
            raise Problem("bandwidth", f"`{self.spectrum.type}` sets its own width; remove this")
        check_emission(self.emission)
        return self

    @property
    def emission(self) -> Emission:
        signal = Signal(self.power_dbw, self.frequency_hz, self.bandwidth_hz or math.nan)
        return Emission(signal, self.spectrum.model, tuple(each.model for each in self.filter))


def check_emission(emission: Emission) -> None:
    """Raise a Problem, at a key of the carrier, if a shape is not defined for its signal."""
    for key, shape in (("spectrum", emission.spectrum), *(("filter", each) for each in emission.filters)):
        try:
            shape.check(emission.signal)
        except MaskError as error:
            raise Problem((key, key_of(error.field)), str(error)) from None


class VictimBand(Block):
    """`reference` is a narrower bandwidth, placed where it takes the most power."""

    low_hz: Frequency
    high_hz: Frequency
    reference_hz: Bandwidth | None = None
    filter: Annotated[Filters, Field(default_factory=list)]

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.low_hz >= self.high_hz:
            raise Problem("high", "write a frequency above `low`")
        if self.width_hz > self.band.width_hz + 0.5:
            raise Problem("reference", "this is wider than the band; narrow it, or remove it")
        for each in self.filter:
            try:
                each.model.check(Signal(0.0, self.band.centre_hz, self.band.width_hz))
            except MaskError as error:
                raise Problem(("filter", key_of(error.field)), str(error)) from None
        return self

    @property
    def band(self) -> Band:
        return Band(self.low_hz, self.high_hz)

    @property
    def width_hz(self) -> float:
        return self.reference_hz or self.band.width_hz

    def power_dbw(self, emission: Emission) -> float:
        receiver = [each.model for each in self.filter]
        if self.reference_hz is None:
            return emission.power_dbw(self.band, receiver)
        return emission.worst_band(self.band, self.reference_hz, receiver)[1]
