"""A group of stations on the ground, as the kernel's arrays."""

from dataclasses import dataclass

import numpy as np

from antennas.patterns import RoundPattern
from orbits import earth as geometry
from orbits.earth import Earth, Floats
from scenarios.sites import Sites
from simulator.engine import blocks
from simulator.engine.kernel import BY_BLOCK, FULL_SCALE, HORIZON, Emitters, Receiver, sum_links
from simulator.engine.lanes import WIDTH
from simulator.engine.looks import Looks
from simulator.engine.tables import NO_GAS, gain_table, gas_table
from simulator.engine.windows import ellipsoid_slack_rad
from simulator.propagation.atmosphere import Atmosphere

# With fewer blocks than this, the kernel's own test is cheaper than choosing among them first.
_FEW_BLOCKS = 256


def fixed_aims(sites: Sites, position_km: Floats) -> Floats:
    """Unit vectors to each station's geostationary satellite, or else along its azimuth and elevation."""
    aim = geometry.direction(sites.lat_deg, sites.lon_deg, sites.azimuth_deg, sites.elevation_deg)
    geo = ~np.isnan(sites.geo_longitude_deg)
    path_km = geometry.geostationary_km(sites.geo_longitude_deg[geo]) - position_km[geo]
    aim[geo] = path_km / np.linalg.norm(path_km, axis=-1, keepdims=True)
    return aim


@dataclass(frozen=True, eq=False)
class GroundSource:
    emitters: Emitters
    count: int
    strongest_dbw: float
    full_scale_dbw: float  # the e.i.r.p. of a weight of FULL_SCALE

    @classmethod
    def build(
        cls, sites: Sites, pattern: RoundPattern, loss_db: float, earth: Earth, atmosphere: Atmosphere | None
    ) -> "GroundSource":
        sites = sites.take(blocks.neighbourly_order(sites.lat_deg, sites.lon_deg))
        position_km = earth.position_km(sites.lat_deg, sites.lon_deg, sites.altitude_km)
        up, horizon = (
            geometry.vertical(sites.lat_deg, sites.lon_deg),
            geometry.horizon_sine(sites.altitude_km),
        )
        gas, gas_row, gas_blend = NO_GAS, np.zeros(len(sites), np.int32), np.zeros(len(sites))
        if atmosphere is not None:
            gas, gas_row, gas_blend = gas_table(
                atmosphere.loss_db, atmosphere.climate_of(sites.lat_deg), np.maximum(sites.altitude_km, 0)
            )
        ground = blocks.into_blocks(np.column_stack([up, horizon, gas_blend]))
        ground[-1, HORIZON, (len(sites) - 1) % WIDTH + 1 :] = 2  # spare lanes never rise
        # A station below sea level has a horizon that is a little wider, as seen from above.
        allowance_rad = np.arcsin(-horizon) + ellipsoid_slack_rad(earth) + 1e-3
        gain, peak_dbi = gain_table(pattern)
        strongest_dbw = float(sites.power_dbw.max())
        emitters = Emitters(
            position_km=blocks.into_blocks(position_km),
            aim=blocks.into_blocks(fixed_aims(sites, position_km)),
            weight=blocks.into_blocks(
                FULL_SCALE * 10 ** ((sites.power_dbw[:, None] - strongest_dbw) / 10), spare=0
            ),
            ground=ground,
            rows=blocks.into_blocks(np.column_stack([gas_row, np.zeros_like(gas_row)]), np.int32),
            cone=blocks.cones(up, allowance_rad),
            gain=gain,
            gas=gas,
        )
        return cls(emitters, len(sites), strongest_dbw, strongest_dbw + peak_dbi - loss_db)

    def sum_into(self, looks: Looks, receiver: Receiver) -> tuple[Floats, int]:
        """Σ e.i.r.p. · relative receiving gain ÷ distance², in W/km², and the links in sight."""
        emitters = self.emitters
        if len(emitters.cone) > _FEW_BLOCKS:
            near = blocks.may_be_seen(emitters.cone, looks.position_km, receiver.earth_radius_km)
            emitters = emitters._replace(
                **{name: blocks.select(getattr(emitters, name), near) for name in BY_BLOCK}
            )
        sums, links = sum_links(looks, emitters, receiver)
        return sums * (10 ** (self.full_scale_dbw / 10) / FULL_SCALE), links
