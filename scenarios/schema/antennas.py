"""Antennas. Each pattern's keys come from its own dataclass, so a new pattern needs nothing here."""

import dataclasses
from functools import cache
from typing import Annotated, Self

from pydantic import AfterValidator, PrivateAttr, ValidationInfo, create_model, model_validator

from antennas.patterns import PATTERNS, Pattern, PatternError, RoundPattern
from scenarios import units
from scenarios.errors import Problem
from scenarios.schema.base import Block, Measure, by_key, context_of, key_of
from scenarios.schema.generated import OnDemand, fields_of, keys_of, values_of

_DIAMETER = Annotated[float, Measure(units.LENGTH, most=1, positive=True)] | None


class Antenna(Block):
    pattern: str
    _model: Pattern = PrivateAttr()

    @model_validator(mode="after")
    def _build(self, info: ValidationInfo) -> Self:
        kind, frequency_hz = PATTERNS[self.pattern], context_of(info).frequency_hz
        values = values_of(self, "pattern")
        if "diameter_km" in values:
            self.exactly_one("d_over_lambda", "diameter_km")
            values["d_over_lambda"] = values.pop("diameter_km") * frequency_hz / units.LIGHT_KM_S
        if "frequency_hz" in fields_of(kind):
            values["frequency_hz"] = frequency_hz
        try:
            self._model = kind(**values)
        except PatternError as error:
            sized = error.field == "d_over_lambda" and self.given("diameter_km")
            raise Problem("diameter" if sized else key_of(error.field), str(error)) from None
        return self

    @property
    def model(self) -> Pattern:
        return self._model


@cache
def _block_for(pattern: str) -> type[Antenna]:
    keys = keys_of(PATTERNS[pattern])
    keys.pop("frequency_hz", None)
    if "d_over_lambda" in keys:
        keys["diameter_km"] = (_DIAMETER, None)
    return create_model(pattern, __base__=Antenna, **keys)


def _round_only(antenna: Antenna) -> Antenna:
    if not isinstance(antenna.model, RoundPattern):
        raise Problem(
            "pattern", f"only emitters on the ground can use {antenna.pattern}; choose a round pattern"
        )
    return antenna


AnyAntenna = Annotated[Antenna, by_key("pattern", OnDemand(PATTERNS, _block_for))]
RoundAntenna = Annotated[AnyAntenna, AfterValidator(_round_only)]


def needs_gain(pattern: object) -> bool:
    gain = (
        fields_of(PATTERNS[pattern]).get("gain_dbi")
        if isinstance(pattern, str) and pattern in PATTERNS
        else None
    )
    return gain is not None and gain.default is dataclasses.MISSING
