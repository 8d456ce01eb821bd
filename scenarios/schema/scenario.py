"""The top level of a time-stepped scenario, and the checks that span its blocks."""

import math
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from orbits import areas as shapes
from orbits.earth import SPHERE, WGS84, Earth
from results import criteria
from results.histogram import TOTAL
from scenarios import units
from scenarios.errors import Problem, suggest, within
from scenarios.schema.areas import Area
from scenarios.schema.base import Bandwidth, Block, Count, Duration, Frequency, Measure, Reader, context_of
from scenarios.schema.deployments import MAX_SITES
from scenarios.schema.emitters import GroundGroup
from scenarios.schema.receivers import Sensor

FORMAT = 1
MAX_STEPS = 10**11


class Time(Block):
    duration_s: Duration
    step_s: Duration

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.step_s > self.duration_s:
            raise Problem("step", "the step is longer than the duration; shorten it, or check the units")
        if self.duration_s / self.step_s > MAX_STEPS:
            raise Problem("step", f"this makes over {MAX_STEPS:.0e} steps; lengthen the step")
        return self

    @property
    def steps(self) -> int:
        """How many k lie below duration / step; the allowance absorbs the division's rounding."""
        return math.ceil(self.duration_s / self.step_s * (1 - 1e-13))


class OwnCriterion(Block):
    level_dbw: Annotated[float, Measure(units.POWER, -400, 100)]
    bandwidth_hz: Bandwidth
    percent: Annotated[float, Measure(units.PERCENT, most=99.999, positive=True)]


class _CriterionReader(Reader):
    @property
    def example(self) -> str:
        return "rs1029-2"

    def read(self, given: Any, info: ValidationInfo) -> str | OwnCriterion:
        if not isinstance(given, str):
            return OwnCriterion.model_validate(given)
        if given not in criteria.names():
            raise ValueError(f"'{given}' is not known; {suggest(given, criteria.names())}")
        criteria.look_up(given, context_of(info).frequency_hz)
        return given


class DynamicStudy(Block):
    format: Annotated[int, Count(FORMAT, FORMAT)]
    study: Literal["dynamic"] = "dynamic"
    title: str = ""
    assumptions: list[str] = Field(default_factory=list)
    frequency_hz: Frequency
    criterion: Annotated[str | OwnCriterion, _CriterionReader()]
    earth: Literal["wgs84", "sphere"] = "wgs84"
    atmosphere: Literal["none", "sm2092"] = "none"
    time: Time
    trials: Annotated[int, Count(1, 10**8)] = 1
    seed: Annotated[int, Count(0, 2**63 - 1)] = 1
    areas: Annotated[dict[str, Area], Field(min_length=1, max_length=32)]
    receivers: Annotated[dict[str, Sensor], Field(min_length=1, max_length=100)]
    emitters: Annotated[dict[str, GroundGroup], Field(min_length=1, max_length=100)]

    @model_validator(mode="after")
    def _check(self) -> Self:
        if TOTAL in self.emitters:
            raise Problem(("emitters", TOTAL), "this name is kept for the sum of the groups; choose another")
        for name, group in self.emitters.items():
            with within("emitters", name, "deployment"):
                if (count := group.count(self.shapes)) > MAX_SITES:
                    raise Problem((), f"this places {count:,} stations; the most is {MAX_SITES:,}")
        return self

    @cached_property
    def shapes(self) -> dict[str, shapes.Area]:
        return {name: area.shape() for name, area in self.areas.items()}

    @property
    def ellipsoid(self) -> Earth:
        return SPHERE if self.earth == "sphere" else WGS84

    @property
    def protection(self) -> criteria.Criterion:
        if isinstance(self.criterion, str):
            return criteria.look_up(self.criterion, self.frequency_hz)
        return criteria.Criterion(
            self.criterion.level_dbw, self.criterion.bandwidth_hz, self.criterion.percent
        )
