"""Rules that place stations."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import ValidationInfo, model_validator

from orbits import areas, earth
from scenarios import units
from scenarios.cities import load_cities
from scenarios.errors import Problem
from scenarios.schema.areas import AREA, Around, Bounds
from scenarios.schema.base import Block, Count, Distance, Measure, Reader, by_type, named
from scenarios.sites import Sites

MAX_SITES = 20_000_000

Areas = Mapping[str, areas.Area]


class _NamedOrWritten(Reader):
    @property
    def example(self) -> str:
        return "NAME"

    def read(self, given: Any, info: ValidationInfo) -> Any:
        return given if isinstance(given, str) else AREA.read(given, info)


class Deployment(Block):
    area: Annotated[str | Bounds | Around, _NamedOrWritten()]

    is_random: ClassVar[bool] = True
    sets_azimuth: ClassVar[bool] = False

    def shape(self, known: Areas) -> areas.Area:
        return named(self.area, known, "area", "area") if isinstance(self.area, str) else self.area.shape()

    def count(self, known: Areas) -> int:
        """How many stations there are, at most, without placing them. Raises a Problem if they cannot be."""
        raise NotImplementedError

    def place(self, known: Areas, rng: np.random.Generator) -> Sites:
        raise NotImplementedError


class Grid(Deployment):
    """A station at the centre of each cell of latitude and longitude."""

    type: Literal["grid"]
    rows: Annotated[int, Count(1, MAX_SITES)] | None = None
    columns: Annotated[int, Count(1, MAX_SITES)] | None = None
    spacing_deg: Annotated[float, Measure(units.ANGLE, 1e-4, 180)] | None = None

    is_random: ClassVar[bool] = False

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.exactly_one("rows", "spacing_deg")
        self.exactly_one("columns", "spacing_deg")
        return self

    def cells(self, box: areas.Box) -> tuple[int, int]:
        if self.spacing_deg is None:
            return self.rows or 1, self.columns or 1
        height_deg = box.north_deg - box.south_deg
        return max(round(height_deg / self.spacing_deg), 1), max(round(box.width_deg / self.spacing_deg), 1)

    def count(self, known: Areas) -> int:
        rows, columns = self.cells(self.shape(known).box)
        return rows * columns

    def place(self, known: Areas, rng: np.random.Generator) -> Sites:
        shape = self.shape(known)
        box = shape.box
        rows, columns = self.cells(box)
        row, column = np.divmod(np.arange(rows * columns), columns)
        lat_deg = box.south_deg + (row + 0.5) / rows * (box.north_deg - box.south_deg)
        lon_deg = (box.west_deg + (column + 0.5) / columns * box.width_deg + 180) % 360 - 180
        inside = shape.holds(lat_deg, lon_deg)
        return Sites.of({"lat_deg": lat_deg[inside], "lon_deg": lon_deg[inside]})


class CityLinks(Deployment):
    """Two-way links scattered round an area's largest cities: Report SM.2092, section 4.3.2.1."""

    type: Literal["city-links"]
    cities: Annotated[int, Count(1, 100_000)]
    links: Annotated[int, Count(1, MAX_SITES)]
    min_distance_km: Distance = 20.0
    max_distance_km: Distance = 70.0
    length_km: Annotated[float, Measure(units.LENGTH, 0.001, 1000)] = 35.0

    sets_azimuth: ClassVar[bool] = True

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.min_distance_km > self.max_distance_km:
            raise Problem(
                "max_distance", f"write {self.min_distance_km:g} km or more, or lower min_distance to match"
            )
        return self

    def _centres(self, known: Areas) -> tuple[earth.Floats, earth.Floats]:
        world = load_cities()
        inside = np.flatnonzero(self.shape(known).holds(world.lat_deg, world.lon_deg))
        if len(inside) < self.cities:
            raise Problem(
                "cities",
                f"the area holds only {len(inside)} known cities; ask for fewer, or enlarge the area",
            )
        return world.lat_deg[inside[: self.cities]], world.lon_deg[inside[: self.cities]]

    def count(self, known: Areas) -> int:
        return 2 * self.links * len(self._centres(known)[0])

    def place(self, known: Areas, rng: np.random.Generator) -> Sites:
        city_lat_deg, city_lon_deg = (np.repeat(column, self.links) for column in self._centres(known))
        bearing_deg, azimuth_deg = rng.uniform(0, 360, (2, len(city_lat_deg)))
        distance_km = rng.uniform(self.min_distance_km, self.max_distance_km, len(city_lat_deg))
        near = earth.travel(city_lat_deg, city_lon_deg, bearing_deg, distance_km)
        far = earth.travel(*near, azimuth_deg, self.length_km)
        back_deg, _ = earth.look_angles_deg(*far, earth.vertical(*near) - earth.vertical(*far))
        return Sites.of(
            {
                "lat_deg": np.concatenate([near[0], far[0]]),
                "lon_deg": np.concatenate([near[1], far[1]]),
                "azimuth_deg": np.concatenate([azimuth_deg, back_deg]),
            }
        )


_Deployment = Grid | CityLinks
AnyDeployment = Annotated[_Deployment, by_type(_Deployment)]
