"""A group of emitters in orbit, and its side of every link."""

import numpy as np

from . import units
from .clock import step_seconds
from .constellations import Constellation
from .draws import draws_of
from .earth import earth_of
from .emitters import Links
from .gains import Antenna
from .switching import switching_db
from .vectors import dot, unit


class SpaceGroup:
    def __init__(self, scenario, name):
        self.keys = group = scenario["emitters"][name]
        self.earth = earth_of(scenario)
        self.draws, self.step_s = draws_of(scenario, "emitters", name), step_seconds(scenario)
        self.power_dbw = units.dbw(group["power"]) - units.decibels(group.get("loss", "0 dB"))
        self.antenna = Antenna(group["antenna"], units.hertz(scenario["frequency"]))
        self.own = Constellation(scenario, group["constellation"])
        self.pointing = group.get("pointing", {"type": "nadir"})
        names = {"nadir": [], "nearest": self.own.name, "link": self.pointing.get("constellation")}
        self.targets = [Constellation(scenario, str(n)) for n in np.atleast_1d(names[self.pointing["type"]])]
        self.pairs_per_sample = len(self.own) * max(1, sum(map(len, self.targets)))

    def links(self, samples, receiver):
        steps, row = np.unique(samples.step, return_inverse=True)
        own_km = self.own.position_km(steps)
        sample, satellite = np.nonzero(receiver.sees(samples, own_km[row]))
        row = row[sample]
        position_km = own_km[row, satellite]
        offset_km = samples.position_km[sample] - position_km
        distance_km = np.sqrt(dot(offset_km, offset_km))
        to_receiver = offset_km / distance_km[:, None]

        if self.targets:
            each = [self._antennas(target, steps, own_km, row, satellite) for target in self.targets]
            axis, exists = (np.concatenate(parts, axis=1) for parts in zip(*each, strict=True))
            exists = _least(-dot(axis, to_receiver[:, None]), exists, self.pointing.get("worst"))
            path, axis = exists.nonzero()[0], axis[exists]
        else:
            path, axis = slice(None), -unit(position_km)

        sample, to_receiver = sample[path], to_receiver[path]
        eirp_dbw = self.power_dbw + self.antenna.gain_dbi(axis, to_receiver)
        eirp_dbw += switching_db(self.keys, self.draws, self.step_s, satellite[path], samples.step[sample])
        return Links(sample, to_receiver, distance_km[path], eirp_dbw)

    def _antennas(self, target, steps, own_km, row, satellite):
        """For each path to the receiver: the axis to every satellite of `target`, and which have an antenna."""
        is_own = target.name == self.own.name
        from_km, to_km = own_km[row, satellite, None], (own_km if is_own else target.position_km(steps))[row]
        offset_km = to_km - from_km
        distance_km = np.sqrt(dot(offset_km, offset_km))
        allowed = np.ones(distance_km.shape, dtype=bool)
        if self.pointing["type"] == "link":
            allowed = self.earth.is_clear(from_km, to_km)
        if is_own:
            allowed[np.arange(len(satellite)), satellite] = False
        axis = offset_km / np.where(allowed, distance_km, 1)[..., None]
        return axis, _least(distance_km, allowed, self.pointing.get("links"))


def _least(cost, allowed, count):
    """Of each row's allowed entries, the `count` that cost least; all of them for None."""
    if count is None or count >= cost.shape[1]:
        return allowed
    least = np.argpartition(np.where(allowed, cost, np.inf), count - 1, axis=1)[:, :count]
    kept = np.zeros_like(allowed)
    np.put_along_axis(kept, least, True, axis=1)
    return kept & allowed
