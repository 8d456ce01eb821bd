from typing import Self

from pydantic import Field, model_validator

from masks.base import Signal
from masks.emission import Band, Emission
from results.criteria import Criterion
from scenarios.errors import Problem, within
from scenarios.schema.base import Bandwidth, Block, Frequency, Gain, Power
from scenarios.schema.carriers import check_emission
from scenarios.schema.criterion import AnyCriterion, resolve
from scenarios.schema.spectra import AnySpectrum, Filters, check_span
from scenarios.schema.study import Study


class RealCarrier(Block):
    """Where the transmitter really is, and its shape."""

    frequency_hz: Frequency
    spectrum: AnySpectrum
    filter: Filters = Field(default_factory=list)


class Keys(Study):
    """The limit and the attenuation that follow from a simulation with the whole carrier in the passive band."""

    frequency_hz: Frequency
    criterion: AnyCriterion
    interference_dbw: Power
    power_dbw: Power
    bandwidth_hz: Bandwidth
    gain_dbi: Gain | None = None
    carrier: RealCarrier | None = None

    @property
    def protection(self) -> Criterion:
        return resolve(self.criterion, self.frequency_hz)

    @property
    def emission(self) -> Emission | None:
        if self.carrier is None:
            return None
        signal = Signal(self.power_dbw, self.carrier.frequency_hz, self.bandwidth_hz)
        return Emission(
            signal, self.carrier.spectrum.model, tuple(each.model for each in self.carrier.filter)
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.protection.unit != "dBW":
            raise Problem(("criterion", "level"), "this study compares powers; write one, such as -166 dBW")
        if (emission := self.emission) is not None:
            with within("carrier"):
                check_emission(emission)
                check_span(emission, Band.around(self.frequency_hz, self.protection.bandwidth_hz))
        return self
