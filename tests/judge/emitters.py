"""A group of emitters, and its side of every link: sight, power, gain and gas."""

from typing import NamedTuple

import numpy as np

from simulator.propagation import sm2092_gas

from . import units
from .earth import RADIUS_KM, earth_of, local_axes
from .gains import gain_function
from .pointing import ground_pointing
from .vectors import angle_deg, dot


class Links(NamedTuple):
    """One row for each sample and emitter in line of sight."""

    sample: np.ndarray
    to_receiver: np.ndarray
    distance_km: np.ndarray
    eirp_dbw: np.ndarray  # toward the receiver, less the group's loss and the gas loss


class GroundGroup:
    def __init__(self, scenario, group):
        sites = group["sites"]
        lat_deg, lon_deg = np.array([(site["lat"], site["lon"]) for site in sites], dtype=float).T
        altitude_km = np.array([units.km(site.get("altitude", "0 km")) for site in sites])
        self.position_km = earth_of(scenario).position_km(lat_deg, lon_deg, altitude_km)
        self.height_km = np.maximum(altitude_km, 0)
        self.up = local_axes(lat_deg, lon_deg)[2]
        self.sin_horizon = -np.sqrt(1 - (RADIUS_KM / (RADIUS_KM + self.height_km)) ** 2)
        self.power_dbw = np.array([units.dbw((group | site)["power"]) for site in sites])
        self.loss_db = units.decibels(group.get("loss", "0 dB"))
        self.frequency_hz = units.hertz(scenario["frequency"])
        self.gain_dbi = gain_function(group["antenna"], self.frequency_hz)
        self.axis = ground_pointing(group.get("pointing", {"type": "fixed"}), sites, self.position_km)
        self.has_gas = {"none": False, "sm2092": True}[scenario.get("atmosphere", "none")]
        self.zone = sm2092_gas.zone_of(lat_deg)

    def __len__(self):
        return len(self.position_km)

    def links(self, samples):
        offset_km = samples.position_km[:, None] - self.position_km
        distance_km = np.sqrt(dot(offset_km, offset_km))
        sin_elevation = dot(offset_km, self.up) / distance_km
        in_sight = sin_elevation > self.sin_horizon
        sample, emitter = np.nonzero(in_sight)

        distance_km = distance_km[in_sight]
        to_receiver = offset_km[in_sight] / distance_km[:, None]
        off_axis_deg = angle_deg(self.axis(samples.time_s[sample], emitter), to_receiver)
        eirp_dbw = self.power_dbw[emitter] + self.gain_dbi(off_axis_deg) - self.loss_db
        if self.has_gas:
            eirp_dbw -= self._gas_db(emitter, sin_elevation[in_sight])
        return Links(sample, to_receiver, distance_km, eirp_dbw)

    def _gas_db(self, emitter, sin_elevation):
        elevation_deg = np.degrees(np.arcsin(np.clip(sin_elevation, 0, 1)))
        loss_db = np.empty_like(elevation_deg)
        for zone in np.unique(self.zone):
            rows = self.zone[emitter] == zone
            altitude_km = self.height_km[emitter[rows]]
            loss_db[rows] = sm2092_gas.loss_db(self.frequency_hz, zone, altitude_km, elevation_deg[rows])
        return loss_db
