"""Protection criteria: a level that only a given share of the samples may exceed."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import yaml


@dataclass(frozen=True)
class Criterion:
    """No more than `percent` of the samples may exceed `level_dbw` in `bandwidth_hz`.

    `area_km2` is the measurement area that the percentage refers to. `confirmed` is false for
    figures that have not been checked against an ITU text.
    """

    level_dbw: float
    bandwidth_hz: float
    percent: float
    name: str = "custom"
    area_km2: float | None = None
    confirmed: bool = True
    unit: str = "dBW"  # or, for a flux density, dBW/m2 or dBW/m2/Hz

    @property
    def limits(self) -> list[tuple[float, float]]:
        """Each percentage, with the level that no more than it may exceed."""
        return [(self.percent, self.level_dbw)]

    @property
    def cf_unit(self) -> str:
        return {"dBW/m2": "dBW m-2", "dBW/m2/Hz": "dBW m-2 Hz-1"}.get(self.unit, self.unit)

    def __str__(self) -> str:
        name = self.name if self.confirmed else f"{self.name} (unconfirmed)"
        return (
            f"{name}: {self.level_dbw:g} {self.unit} in {frequency_text(self.bandwidth_hz)}, "
            f"for all but {self.percent:g} % of samples"
        )


def names() -> list[str]:
    """The criteria that `look_up` knows."""
    return list(_tables())


def look_up(name: str, frequency_hz: float) -> Criterion:
    """The named criterion in the band that holds `frequency_hz`, edges included."""
    if name not in _tables():
        raise ValueError(f"criterion '{name}' is not known; use one of: {', '.join(names())}")
    rows = _tables()[name]
    for row in rows:
        # Whole hertz, so that rounding in a unit conversion cannot push an edge out of its band.
        low_hz, high_hz = (round(edge_ghz * 1e9) for edge_ghz in row["band_ghz"])
        if low_hz - 0.5 <= frequency_hz <= high_hz + 0.5:
            return Criterion(
                level_dbw=float(row["level_dbw"]),
                bandwidth_hz=row["bandwidth_mhz"] * 1e6,
                percent=float(row["percent"]),
                name=name,
                area_km2=float(row["area_km2"]),
                confirmed="confirmed_by" in row,
            )
    bands = ", ".join("{:g}-{:g}".format(*row["band_ghz"]) for row in rows)
    raise ValueError(
        f"{name} has no band at {frequency_text(frequency_hz)}; its bands are {bands} GHz. Use a frequency in "
        "one of them, or state the criterion, as in {level: -166 dBW, bandwidth: 200 MHz, percent: 0.01}"
    )


@cache
def _tables() -> dict[str, list[dict[str, Any]]]:
    return dict(yaml.safe_load(files("results").joinpath("criteria.yaml").read_text(encoding="utf-8")))


def frequency_text(frequency_hz: float) -> str:
    for unit, size_hz in (("GHz", 1e9), ("MHz", 1e6), ("kHz", 1e3)):
        if frequency_hz >= size_hz:
            return f"{frequency_hz / size_hz:.10g} {unit}"
    return f"{frequency_hz:g} Hz"
