"""A sensor's scan."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from antennas import scans
from scenarios import units
from scenarios.errors import Problem
from scenarios.schema.base import Angle, Block, Count, Duration, Measure, TurnRate, by_type

MAX_BEAMS = 10_000

OffNadir = Annotated[float, Measure(units.ANGLE, 0, 180)]
HalfSwath = Annotated[float, Measure(units.ANGLE, most=89, positive=True)]


class Beam(Block):
    off_nadir_deg: OffNadir
    azimuth_deg: Angle = 0.0


class Fixed(Block):
    type: Literal["fixed"]
    beams: Annotated[list[Beam], Field(min_length=1, max_length=MAX_BEAMS)]

    def table(self) -> scans.Scan:
        return scans.fixed([b.off_nadir_deg for b in self.beams], [b.azimuth_deg for b in self.beams])


class Conical(Block):
    type: Literal["conical"]
    off_nadir_deg: OffNadir
    rate_deg_s: TurnRate
    phase_deg: Angle = 0.0

    def table(self) -> scans.Scan:
        return scans.conical(self.off_nadir_deg, self.rate_deg_s, self.phase_deg)


class CrossTrack(Block):
    type: Literal["cross-track"]
    positions: Annotated[int, Count(2, MAX_BEAMS)]
    max_angle_deg: HalfSwath
    dwell_s: Duration
    period_s: Duration

    @model_validator(mode="after")
    def _check(self) -> Self:
        slots = self.period_s / self.dwell_s
        whole = max(round(slots), self.positions)
        if abs(slots - whole) > 1e-6 * whole:
            raise Problem(
                "period",
                f"the period must be a whole number of dwells, at least one for each of the {self.positions} "
                f"positions; write '{whole * self.dwell_s:.10g} s', or change the dwell",
            )
        return self

    def table(self) -> scans.Scan:
        return scans.cross_track(self.positions, self.max_angle_deg, self.dwell_s, self.period_s)


class PushBroom(Block):
    type: Literal["push-broom"]
    beams: Annotated[int, Count(2, MAX_BEAMS)]
    max_angle_deg: HalfSwath
    composite: bool = False

    def table(self) -> scans.Scan:
        return scans.push_broom(self.beams, self.max_angle_deg, self.composite)


_Scan = Fixed | Conical | CrossTrack | PushBroom
Scan = Annotated[_Scan, by_type(_Scan)]
