"""Groups of emitters."""

from typing import Self

import numpy as np
from pydantic import model_validator

from scenarios.errors import Problem
from scenarios.schema import pointing
from scenarios.schema.antennas import AnyAntenna
from scenarios.schema.base import Block, Loss, Power, SiteAltitude
from scenarios.schema.deployments import AnyDeployment, Areas, Deployment
from scenarios.schema.pointing import GroundPointing
from scenarios.schema.sites import AnySites, SiteList
from scenarios.sites import Sites


class GroundGroup(Block):
    sites: AnySites | None = None
    deployment: AnyDeployment | None = None
    altitude_km: SiteAltitude = 0.0
    power_dbw: Power | None = None
    antenna: AnyAntenna
    pointing: GroundPointing = pointing.Fixed.model_construct(type="fixed")
    loss_db: Loss = 0.0

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.exactly_one("sites", "deployment")
        if self.power_dbw is None:
            if self.sites is None or np.isnan(self.sites.table.power_dbw).all():
                raise Problem("power", "this key is missing; add `power: -10 dBW`")
            self.sites.refuse(np.isnan(self.sites.table.power_dbw), "power", "give it here, or for the group")
        if self.sites is not None:
            table = self.sites.table
            both = table.aimed_by_angles & ~np.isnan(table.geo_longitude_deg)
            self.sites.refuse(both, "geo_longitude", "give either this or azimuth and elevation, not both")
        free_azimuth = isinstance(self.pointing, pointing.Fixed) and not self.pointing.given("azimuth_deg")
        if self.deployment is not None and self.deployment.sets_azimuth and not free_azimuth:
            raise Problem(
                "pointing", "each end of a link points at the other; write {type: fixed, elevation: ...}"
            )
        return self

    @property
    def _origin(self) -> SiteList | Deployment:
        origin = self.sites or self.deployment
        assert origin is not None
        return origin

    @property
    def is_random(self) -> bool:
        return self._origin.is_random

    def count(self, areas: Areas) -> int:
        return self._origin.count(areas)

    def place(self, areas: Areas, rng: np.random.Generator) -> Sites:
        """The stations, each with its altitude, power and either its angles or its satellite."""
        sites = self._origin.place(areas, rng)
        power_dbw = np.nan if self.power_dbw is None else self.power_dbw
        return self.pointing.fill(sites.with_defaults(altitude_km=self.altitude_km, power_dbw=power_dbw))
