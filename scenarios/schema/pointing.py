"""Where a station's antenna points.

`fill` gives each station either an azimuth and an elevation or a geostationary longitude.
What a station says for itself comes first.
"""

from typing import Annotated, Literal

import numpy as np

from scenarios.schema.base import Angle, Block, Elevation, Longitude, by_type
from scenarios.sites import Sites


class Fixed(Block):
    type: Literal["fixed"]
    azimuth_deg: Angle = 0.0
    elevation_deg: Elevation = 0.0

    def fill(self, sites: Sites) -> Sites:
        return sites.with_defaults(azimuth_deg=self.azimuth_deg, elevation_deg=self.elevation_deg)


class Geo(Block):
    type: Literal["geo"]
    geo_longitude_deg: Longitude | None = None

    def fill(self, sites: Sites) -> Sites:
        longitude_deg = sites.lon_deg if self.geo_longitude_deg is None else self.geo_longitude_deg
        return sites.with_defaults(
            geo_longitude_deg=np.where(sites.aimed_by_angles, np.nan, longitude_deg),
            azimuth_deg=0.0,
            elevation_deg=0.0,
        )


GroundRule = Fixed | Geo
GroundPointing = Annotated[GroundRule, by_type(GroundRule)]
