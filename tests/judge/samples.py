"""The first stage: try every beam at every step, and keep those that land in an area."""

import math
from dataclasses import dataclass, fields

import numpy as np

from . import units
from .earth import earth_of, in_area
from .orbit import propagate
from .scans import beam_directions, is_composite
from .vectors import unit

_BEAMS_PER_CHUNK = 20_000


@dataclass(frozen=True)
class Samples:
    """One row for each sample inside at least one area, by step and then beam. Vectors are Earth-fixed.

    A composite push-broom's axis and footprint are those of the middle of its fan, which is nadir.
    """

    step: np.ndarray
    beam: np.ndarray
    time_s: np.ndarray
    position_km: np.ndarray
    axis: np.ndarray
    right: np.ndarray  # the y axis of the sensor's frame
    lat_deg: np.ndarray
    lon_deg: np.ndarray
    inside: dict[str, np.ndarray]

    def __len__(self):
        return len(self.step)

    def __getitem__(self, rows):
        inside = {area: flags[rows] for area, flags in self.inside.items()}
        return Samples(**{name: getattr(self, name)[rows] for name in _COLUMNS}, inside=inside)


_COLUMNS = [field.name for field in fields(Samples) if field.name != "inside"]


def find_samples(scenario, receiver_name):
    if "start" in scenario["time"]:
        raise NotImplementedError("the judge has no calendar: leave out time.start")
    receiver = scenario["receivers"][receiver_name]
    step_s = units.seconds(scenario["time"]["step"])
    steps = math.ceil(round(units.seconds(scenario["time"]["duration"]) / step_s, 6))
    chunk = max(1, _BEAMS_PER_CHUNK // beam_directions(receiver["scan"], np.zeros(1)).shape[1])
    parts = [
        _sensor_samples(scenario, receiver, np.arange(first, min(first + chunk, steps)), step_s)
        for first in range(0, steps, chunk)
    ]
    return Samples(
        **{name: np.concatenate([getattr(part, name) for part in parts]) for name in _COLUMNS},
        inside={area: np.concatenate([part.inside[area] for part in parts]) for area in scenario["areas"]},
    )


def _sensor_samples(scenario, receiver, step, step_s):
    earth, time_s = earth_of(scenario), step * step_s
    position_km, forward = propagate(receiver["orbit"], time_s)
    nadir = -unit(position_km)
    right = np.cross(nadir, forward)
    axis = beam_directions(receiver["scan"], time_s) @ np.stack([forward, right, nadir], axis=1)
    lat_deg, lon_deg = earth.footprint_deg(position_km[:, None], axis)
    inside = {name: in_area(area, lat_deg, lon_deg) for name, area in scenario["areas"].items()}

    if is_composite(receiver["scan"]):
        inside = {name: flags.any(axis=1, keepdims=True) for name, flags in inside.items()}
        axis = nadir[:, None]
        lat_deg, lon_deg = earth.footprint_deg(position_km[:, None], axis)

    row, beam = np.nonzero(np.any(list(inside.values()), axis=0))
    return Samples(
        step=step[row],
        beam=beam,
        time_s=time_s[row],
        position_km=position_km[row],
        axis=axis[row, beam],
        right=right[row],
        lat_deg=lat_deg[row, beam],
        lon_deg=lon_deg[row, beam],
        inside={name: flags[row, beam] for name, flags in inside.items()},
    )
