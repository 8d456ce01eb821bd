"""Orbits."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from orbits.earth import RADIUS_KM
from orbits.kepler import KeplerFleet
from scenarios import units
from scenarios.errors import Problem
from scenarios.schema.base import Angle, Block, Measure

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

    def fleet(self) -> KeplerFleet:
        return KeplerFleet.from_elements(
            self.axis_km,
            self.eccentricity,
            self.inclination_deg,
            self.raan_deg,
            self.arg_perigee_deg,
            self.mean_anomaly_deg,
            j2=self.propagator == "j2",
        )
