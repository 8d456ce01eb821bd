"""Ties a scenario's t = 0 to the calendar and to the Earth's rotation."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache, cached_property
from typing import Any


@cache
def timescale() -> Any:
    """Skyfield's built-in tables of leap seconds and UT1, which need no download."""
    from skyfield.api import load

    return load.timescale(builtin=True)


def in_utc(moment: datetime) -> datetime:
    """A moment without a zone is taken to be in UTC."""
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def parse_utc(text: str) -> datetime:
    """An ISO 8601 date, with or without a time, a fraction and a zone."""
    return in_utc(datetime.fromisoformat(text.strip().upper().removesuffix("UTC").strip()))


@dataclass(frozen=True)
class Clock:
    """`epoch`, the newest among a scenario's element sets, is their t = 0 when there is no `start`."""

    start: datetime | None = None
    epoch: datetime | None = None

    @cached_property
    def greenwich_deg(self) -> float:
        """Greenwich's right ascension at t = 0, from the true equinox of date."""
        if self.start is None:
            return 0.0
        return 15 * float(timescale().from_datetime(in_utc(self.start)).gast)

    @property
    def seconds_of_day(self) -> float:
        """UTC at t = 0."""
        if self.start is None:
            return 0.0
        start = in_utc(self.start)
        return (start - start.replace(hour=0, minute=0, second=0, microsecond=0)).total_seconds()
