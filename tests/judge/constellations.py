"""A constellation, as a list of orbits."""

import numpy as np

from .clock import step_seconds
from .orbit import propagate


class Constellation:
    def __init__(self, scenario, name):
        keys = scenario["constellations"][name]
        self.name = name
        self.orbits = _ORBITS[keys["type"]](keys)
        self.step_s = step_seconds(scenario)

    def __len__(self):
        return len(self.orbits)

    def position_km(self, step):
        """Earth-fixed, by step and then satellite."""
        return np.stack([propagate(orbit, step * self.step_s)[0] for orbit in self.orbits], axis=1)


def _walker(keys):
    total, planes = keys["satellites"], keys["planes"]
    spread_deg = {"delta": 360, "star": 180}[keys.get("pattern", "delta")]
    return [
        keys
        | {
            "raan": keys.get("raan", 0) + spread_deg * plane / planes,
            "mean_anomaly": keys.get("mean_anomaly", 0)
            + 360 * (slot * planes + keys.get("phasing", 0) * plane) / total,
        }
        for plane in range(planes)
        for slot in range(total // planes)
    ]


_ORBITS = {
    "geo": lambda keys: [{"geo_longitude": lon} for lon in keys["longitudes"]],
    "walker": _walker,
    "elements": lambda keys: keys["satellites"],
}
