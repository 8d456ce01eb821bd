"""One satellite's orbit: elements, an element set from a file, or a geostationary longitude."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import ValidationInfo, model_validator

from orbits.clock import Clock
from orbits.earth import GEOSTATIONARY_RADIUS_KM, RADIUS_KM
from orbits.kepler import KeplerFleet
from orbits.sgp4_fleet import ElementSet, Sgp4Fleet
from scenarios import units
from scenarios.element_sets import read_element_sets
from scenarios.errors import Problem, suggest
from scenarios.schema.base import Angle, Block, Choice, Longitude, Measure, Reader, context_of

LOWEST_PERIGEE_KM = 100


class Elements(Block):
    altitude_km: Annotated[float, Measure(units.LENGTH, LOWEST_PERIGEE_KM, 1e6)] | None = None
    semi_major_axis_km: Annotated[float, Measure(units.LENGTH, most=1e6, positive=True)] | None = None
    eccentricity: Annotated[float, Measure(units.RATIO, 0, 0.97)] = 0.0
    inclination_deg: Annotated[float, Measure(units.ANGLE, 0, 180)]
    raan_deg: Angle = 0.0
    arg_perigee_deg: Angle = 0.0
    mean_anomaly_deg: Angle = 0.0
    propagator: Literal["j2", "kepler"] = "j2"

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.exactly_one("altitude_km", "semi_major_axis_km")
        perigee_km = self.axis_km * (1 - self.eccentricity) - RADIUS_KM
        if perigee_km < LOWEST_PERIGEE_KM - 1e-6:
            raise Problem(
                self.given("eccentricity", "semi_major_axis_km")[0],
                f"the perigee's altitude is {perigee_km:.0f} km; raise it to {LOWEST_PERIGEE_KM} km or more "
                "(the semi-major axis is measured from the Earth's centre)",
            )
        return self

    @property
    def axis_km(self) -> float:
        return self.semi_major_axis_km or RADIUS_KM + (self.altitude_km or 0)

    @property
    def count(self) -> int:
        return 1

    @property
    def stays(self) -> bool:
        """Whether it is geostationary, so that trials leave it over its longitude."""
        near_the_arc = abs(self.axis_km - GEOSTATIONARY_RADIUS_KM) <= 100
        return near_the_arc and self.eccentricity < 0.01 and self.inclination_deg <= 15

    def fleet(self, clock: Clock) -> KeplerFleet:
        return fleet_of([self]).moved(-np.radians(clock.greenwich_deg), 0)


def fleet_of(orbits: Sequence[Elements]) -> KeplerFleet:
    """The fleet as it is when Greenwich lies on the inertial x axis at t = 0."""
    rows = [
        (o.axis_km, o.eccentricity, o.inclination_deg, o.raan_deg, o.arg_perigee_deg, o.mean_anomaly_deg)
        for o in orbits
    ]
    return KeplerFleet.from_elements(*np.array(rows).T, j2=[o.propagator == "j2" for o in orbits])


class GeoOrbit(Block):
    geo_longitude_deg: Longitude

    @property
    def count(self) -> int:
        return 1

    @property
    def stays(self) -> bool:
        return True

    def fleet(self, clock: Clock) -> KeplerFleet:
        return KeplerFleet.geostationary(self.geo_longitude_deg)


@dataclass(frozen=True)
class ElementFile:
    name: str
    sets: tuple[ElementSet, ...] = field(repr=False)

    def written(self) -> str:
        return self.name


class _FileReader(Reader):
    @property
    def example(self) -> str:
        return "aqua.tle"

    def read(self, given: Any, info: ValidationInfo) -> ElementFile:
        if not isinstance(given, str):
            raise ValueError("write the path of a file of element sets, TLE or OMM")
        return ElementFile(given, read_element_sets(context_of(info).inputs.read(given), given))


class FromFile(Block):
    """Satellites that SGP4 propagates."""

    file: Annotated[ElementFile, _FileReader()]

    @property
    def sets(self) -> tuple[ElementSet, ...]:
        return self.file.sets

    @property
    def count(self) -> int:
        return len(self.sets)

    @property
    def stays(self) -> bool:
        return False

    @cached_property
    def newest_epoch(self) -> datetime:
        return max(each.epoch for each in self.sets)

    @cached_property
    def _fleet(self) -> Sgp4Fleet:
        return Sgp4Fleet.of(self.sets, self.newest_epoch)

    def fleet(self, clock: Clock) -> Sgp4Fleet:
        return self._fleet.starting(clock.start or clock.epoch or self.newest_epoch)


class FileOrbit(FromFile):
    satellite: str | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if len(self.sets) == 1:
            return self
        name, names = self.file.name, [each.name or each.number for each in self.file.sets]
        if self.satellite is None:
            raise Problem(
                "satellite",
                f"{name} holds {len(names):,} satellites; choose one by name or number, "
                f"such as `satellite: {names[0]}`",
            )
        if self.sets:
            raise Problem(
                "satellite",
                f"'{self.satellite}' fits {len(self.sets):,} satellites in {name}; "
                "choose by a name or number that only one has",
            )
        remedy = suggest(self.satellite, map(str.lower, names))
        if len(remedy) > 200:
            remedy = f"write a name or number from the file, such as {names[0]}"
        raise Problem("satellite", f"'{self.satellite}' is not in {name}; {remedy}")

    @property
    def sets(self) -> tuple[ElementSet, ...]:
        wanted = self.satellite
        return tuple(each for each in self.file.sets if wanted is None or each.answers_to(wanted))


def _pick(given: Any) -> type[Block]:
    keys = given if isinstance(given, dict) else {}
    if "file" in keys or "satellite" in keys:
        return FileOrbit
    return GeoOrbit if "geo_longitude" in keys else Elements


AnyOrbit = Annotated[Elements | FileOrbit | GeoOrbit, Choice(_pick, "{altitude: 850 km, inclination: 98.8}")]
