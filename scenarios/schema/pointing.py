"""Where antennas point.

On the ground, `fill` gives each station its angles or its geostationary longitude, and what a station says for
itself comes first. `takes` names the columns of `Sites` that mean something under the rule.
"""

from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import BeforeValidator, Field

from scenarios import units
from scenarios.schema.base import (
    Angle,
    Block,
    Count,
    Duration,
    Elevation,
    Longitude,
    Measure,
    TurnRate,
    by_type,
)
from scenarios.sites import Sites

ANGLES = frozenset({"azimuth_deg", "elevation_deg"})
AIMS = ANGLES | {"geo_longitude_deg"}

Links = Annotated[int, Count(1, 1000)]
Clearance = Annotated[float, Measure(units.ANGLE, 0, 90)]


class Fixed(Block):
    type: Literal["fixed"]
    azimuth_deg: Angle = 0.0
    elevation_deg: Elevation = 0.0

    takes: ClassVar[frozenset[str]] = AIMS

    def fill(self, sites: Sites) -> Sites:
        return sites.with_defaults(azimuth_deg=self.azimuth_deg, elevation_deg=self.elevation_deg)


class Geo(Block):
    type: Literal["geo"]
    geo_longitude_deg: Longitude | None = None

    takes: ClassVar[frozenset[str]] = AIMS

    def fill(self, sites: Sites) -> Sites:
        longitude_deg = sites.lon_deg if self.geo_longitude_deg is None else self.geo_longitude_deg
        return sites.with_defaults(
            geo_longitude_deg=np.where(sites.aimed_by_angles, np.nan, longitude_deg),
            azimuth_deg=0.0,
            elevation_deg=0.0,
        )


class ElevationScan(Block):
    to_deg: Elevation
    period_s: Duration


class Rotating(Block):
    type: Literal["rotating"]
    rate_deg_s: TurnRate
    azimuth_deg: Angle = 0.0
    elevation_deg: Elevation = 0.0
    elevation_scan: ElevationScan | None = None
    random_phase: bool = False

    takes: ClassVar[frozenset[str]] = ANGLES

    def fill(self, sites: Sites) -> Sites:
        return sites.with_defaults(azimuth_deg=self.azimuth_deg, elevation_deg=self.elevation_deg)


class Track(Block):
    type: Literal["track"]
    constellation: str
    min_elevation_deg: Clearance = 0.0
    select: Literal["highest", "nearest", "longest-hold", "random", "farthest-from-gso"] = "highest"
    gso_avoidance_deg: Clearance = 0.0

    takes: ClassVar[frozenset[str]] = frozenset()

    def fill(self, sites: Sites) -> Sites:
        return sites.with_defaults(azimuth_deg=0.0, elevation_deg=0.0)


class Nadir(Block):
    type: Literal["nadir"]


class Nearest(Block):
    type: Literal["nearest"]
    links: Links


def _as_list(given: Any) -> Any:
    return given if isinstance(given, list) else [given]


class Link(Block):
    type: Literal["link"]
    constellation: Annotated[list[str], BeforeValidator(_as_list), Field(min_length=1)]
    links: Links | None = None
    worst: Links | None = None


GroundRule = Fixed | Geo | Rotating | Track
GroundPointing = Annotated[GroundRule, by_type(GroundRule)]
SpaceRule = Nadir | Nearest | Link
SpacePointing = Annotated[SpaceRule, by_type(SpaceRule)]
