"""Antennas. Each pattern's keys come from its own dataclass, so a new pattern needs nothing here."""

import dataclasses
from functools import cache
from typing import Annotated, Any, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    PrivateAttr,
    ValidationInfo,
    create_model,
    model_validator,
)

from antennas.patterns import PATTERNS, Pattern, PatternError, RoundPattern
from scenarios import units
from scenarios.citations import pattern_for
from scenarios.errors import Problem, ScenarioError
from scenarios.schema.base import ELEVATION, Block, Measure, by_key, context_of, key_of
from scenarios.schema.generated import OnDemand, fields_of, keys_of, values_of
from scenarios.tables import load_table
from scenarios.text import Inputs

_DIAMETER = Annotated[float, Measure(units.LENGTH, most=1, positive=True)] | None
# A pattern that may come from a file: its column of angles, and the field that this fills.
_TABULATED = {"table": ("angle_deg", "angles_deg"), "elevation-table": ("elevation_deg", "elevations_deg")}
_COLUMNS = {
    "angle_deg": Measure(units.ANGLE, 0, 180),
    "elevation_deg": ELEVATION,
    "gain_dbi": Measure(units.Dimension("a gain", "36 dBi", {"dBi": 1, "": 1}), -100, 100),
}


class Antenna(Block):
    pattern: str
    _model: Pattern = PrivateAttr()

    @model_validator(mode="after")
    def _build(self, info: ValidationInfo) -> Self:
        kind, frequency_hz = PATTERNS[self.pattern], context_of(info).frequency_hz
        values = values_of(self, "pattern")
        if self.pattern in _TABULATED:
            for field in (_TABULATED[self.pattern][1], "gains_dbi"):
                self.exactly_one(field, "file")
        if (name := values.pop("file", None)) is not None:
            values = _read_gains(self.pattern, name, context_of(info).inputs)
        if "diameter_km" in values:
            self.exactly_one("d_over_lambda", "diameter_km")
            values["d_over_lambda"] = values.pop("diameter_km") * frequency_hz / units.LIGHT_KM_S
        if "frequency_hz" in fields_of(kind):
            values["frequency_hz"] = frequency_hz
        try:
            self._model = kind(**values)
        except PatternError as error:
            if name is not None:
                raise Problem("file", f"{name}: {error}") from None
            sized = error.field == "d_over_lambda" and self.given("diameter_km")
            raise Problem("diameter" if sized else key_of(error.field), str(error)) from None
        return self

    @property
    def model(self) -> Pattern:
        return self._model


def _read_gains(pattern: str, name: str, inputs: Inputs) -> dict[str, Any]:
    column, field = _TABULATED[pattern]
    measures = {each: _COLUMNS[each] for each in (column, "gain_dbi")}
    try:
        points = load_table(inputs, name, measures, list(measures)).rising(column)
    except ScenarioError as error:
        raise Problem("file", str(error)) from None
    if max(points["gain_dbi"]) == 0 > min(points["gain_dbi"]):
        inputs.cautions.append(
            f"{name}: the peak is 0 dBi; if these gains are relative, add the peak gain to each"
        )
    return {field: points[column], "gains_dbi": points["gain_dbi"]}


@cache
def _block_for(pattern: str) -> type[Antenna]:
    keys = keys_of(PATTERNS[pattern])
    keys.pop("frequency_hz", None)
    if "d_over_lambda" in keys:
        keys["diameter_km"] = (_DIAMETER, None)
    if pattern in _TABULATED:
        keys = {name: (hint, None) for name, (hint, _) in keys.items()} | {"file": (str, None)}
    return create_model(pattern, __base__=Antenna, **keys)


def _as_cited(given: Any, info: ValidationInfo) -> Any:
    if not isinstance(given, dict) or "pattern" not in given:
        return given
    name, caution = pattern_for(given["pattern"])
    if caution and caution not in context_of(info).inputs.cautions:
        context_of(info).inputs.cautions.append(caution)
    return given | {"pattern": name}


def _round_only(antenna: Antenna) -> Antenna:
    if not isinstance(antenna.model, RoundPattern):
        raise Problem(
            "pattern", f"only emitters on the ground can use {antenna.pattern}; choose a round pattern"
        )
    return antenna


AnyAntenna = Annotated[Antenna, by_key("pattern", OnDemand(PATTERNS, _block_for)), BeforeValidator(_as_cited)]
RoundAntenna = Annotated[AnyAntenna, AfterValidator(_round_only)]


def needs_gain(pattern: object) -> bool:
    gain = (
        fields_of(PATTERNS[pattern]).get("gain_dbi")
        if isinstance(pattern, str) and pattern in PATTERNS
        else None
    )
    return gain is not None and gain.default is dataclasses.MISSING
