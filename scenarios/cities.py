"""The bundled extract of GeoNames cities, for deployments round real places."""

import csv
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Cities:
    """Read-only columns of equal length, largest city first. `country` is the ISO 3166-1 alpha-2 code."""

    name: NDArray[np.str_]
    country: NDArray[np.str_]
    lat_deg: NDArray[np.float64]
    lon_deg: NDArray[np.float64]
    population: NDArray[np.int64]


@cache
def load_cities() -> Cities:
    """Return every city of 50,000 people or more (GeoNames, CC BY 4.0)."""
    with (files("scenarios") / "data" / "cities.csv").open(encoding="utf-8") as file:
        _header, *rows = csv.reader(file)
    name, country, lat, lon, population = zip(*rows, strict=True)
    cities = Cities(
        name=np.array(name, dtype=np.str_),
        country=np.array(country, dtype=np.str_),
        lat_deg=np.array(lat, dtype=np.float64),
        lon_deg=np.array(lon, dtype=np.float64),
        population=np.array(population, dtype=np.int64),
    )
    # Every caller shares the cached arrays.
    for column in vars(cities).values():
        column.setflags(write=False)
    return cities
