"""Antennas. Each pattern's keys come from its own dataclass, so a new pattern needs nothing here."""

import dataclasses
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, Self, get_args, get_origin, get_type_hints

from pydantic import AfterValidator, PrivateAttr, ValidationInfo, create_model, model_validator

from antennas.patterns import PATTERNS, Pattern, PatternError, RoundPattern
from scenarios import units
from scenarios.errors import Problem
from scenarios.schema.base import GAIN, Block, Count, Measure, by_key, context_of, key_of

_DIAMETER = Annotated[float, Measure(units.LENGTH, most=1, positive=True)] | None


class Antenna(Block):
    pattern: str
    _model: Pattern = PrivateAttr()

    @model_validator(mode="after")
    def _build(self, info: ValidationInfo) -> Self:
        kind, frequency_hz = PATTERNS[self.pattern], context_of(info).frequency_hz
        values = {name: getattr(self, name) for name in self.model_fields_set - {"pattern"}}
        if "diameter_km" in values:
            self.exactly_one("d_over_lambda", "diameter_km")
            values["d_over_lambda"] = values.pop("diameter_km") * frequency_hz / units.LIGHT_KM_S
        if "frequency_hz" in _fields_of(kind):
            values["frequency_hz"] = frequency_hz
        try:
            self._model = kind(**{name: tuple(v) if isinstance(v, list) else v for name, v in values.items()})
        except PatternError as error:
            sized = error.field == "d_over_lambda" and self.given("diameter_km")
            raise Problem("diameter" if sized else key_of(error.field), str(error)) from None
        return self

    @property
    def model(self) -> Pattern:
        return self._model


def _fields_of(kind: Any) -> dict[str, dataclasses.Field[Any]]:
    return {field.name: field for field in dataclasses.fields(kind) if field.init}


def _annotation(name: str, hint: Any) -> Any:
    if get_origin(hint) is tuple:
        return list[Annotated[float, Measure(units.RATIO, -360, 360)]]
    if float in (hint, *get_args(hint)):
        dimension = units.split_unit(name)[1]
        return Annotated[float, GAIN if dimension is units.GAIN else Measure(dimension, -1e6, 1e6)]
    return Annotated[int, Count(0, 1024)] if hint is int else hint


@cache
def _block_for(pattern: str) -> type[Antenna]:
    hints = get_type_hints(PATTERNS[pattern])
    keys: dict[str, Any] = {
        name: (_annotation(name, hints[name]), ... if field.default is dataclasses.MISSING else field.default)
        for name, field in _fields_of(PATTERNS[pattern]).items()
        if name != "frequency_hz"
    }
    if "d_over_lambda" in keys:
        keys["diameter_km"] = (_DIAMETER, None)
    return create_model(pattern, __base__=Antenna, **keys)


class _Blocks(Mapping[str, type[Antenna]]):
    """Built on demand, since a scenario uses two or three patterns of the many."""

    def __getitem__(self, pattern: str) -> type[Antenna]:
        return _block_for(pattern)

    def __iter__(self) -> Iterator[str]:
        return iter(PATTERNS)

    def __len__(self) -> int:
        return len(PATTERNS)

    def __contains__(self, pattern: object) -> bool:
        return pattern in PATTERNS


def _round_only(antenna: Antenna) -> Antenna:
    if not isinstance(antenna.model, RoundPattern):
        raise Problem(
            "pattern", f"only emitters on the ground can use {antenna.pattern}; choose a round pattern"
        )
    return antenna


AnyAntenna = Annotated[Antenna, by_key("pattern", _Blocks())]
RoundAntenna = Annotated[AnyAntenna, AfterValidator(_round_only)]


def needs_gain(pattern: object) -> bool:
    gain = (
        _fields_of(PATTERNS[pattern]).get("gain_dbi")
        if isinstance(pattern, str) and pattern in PATTERNS
        else None
    )
    return gain is not None and gain.default is dataclasses.MISSING
