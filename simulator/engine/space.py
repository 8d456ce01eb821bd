"""A group of emitters in orbit."""

import math
from dataclasses import dataclass

import numpy as np

from orbits.earth import Earth, Floats
from orbits.fleet import Fleet
from simulator.engine.crosslinks import SAME_SPACECRAFT_KM, Crosslinks, Flags, Nadir, Targets, in_sight
from simulator.engine.downlinks import IN_ORBIT, Downlinks, Skies, sum_downlinks
from simulator.engine.ephemeris import Steps, positions_at
from simulator.engine.jit import compiled
from simulator.engine.kernel import FULL_SCALE, Receiver, Sums, new_arrivals
from simulator.engine.lanes import WIDTH, aligned
from simulator.engine.looks import Looks
from simulator.engine.schedule import Schedule, share_sent
from simulator.engine.tables import Singles
from simulator.engine.tracking import NONE
from simulator.engine.vectors import dot, minus, put_lane, squared, take, unit

_ANTENNA_STEPS_AT_ONCE = 1 << 19


@dataclass(frozen=True, eq=False)
class SpaceSource:
    fleet: Fleet
    pointing: Nadir | Crosslinks
    follows_receiver: bool  # whether the choice of links depends on where the receiver is
    schedule: Schedule
    gain: Singles
    strongest_dbw: float
    full_scale_dbw: float  # the e.i.r.p. of a weight of FULL_SCALE
    earth: Earth

    @property
    def count(self) -> int:
        return len(self.fleet) * self.pointing.antennas

    def sum_into(self, looks: Looks, skies: Skies, receiver: Receiver, sums: Sums) -> int:
        """Returns how many links were in sight."""
        begins_frame = np.append(True, np.diff(looks.step) > 0) | self.follows_receiver
        first_look, frames = (
            np.append(np.flatnonzero(begins_frame), len(looks.step)),
            np.cumsum(begins_frame) - 1,
        )
        batch = max(_ANTENNA_STEPS_AT_ONCE // (len(self.fleet) * self.pointing.width), 1)
        links, arrivals = 0, new_arrivals()
        for first in range(0, len(first_look) - 1, batch):
            bounds = first_look[first : first + batch + 1]
            start, stop = bounds[0], bounds[-1]
            down = self._antennas(looks.step[bounds[:-1]], looks.position_km[bounds[:-1]], skies)
            part = sums.part(looks.first_sample[start], looks.first_sample[stop])
            links += sum_downlinks(
                looks.part(start, stop), frames[start:stop] - first, skies, down, receiver, arrivals, part
            )
        return links

    def _antennas(self, steps: Steps, receiver_km: Floats, skies: Skies) -> Downlinks:
        own_km = positions_at(self.fleet, steps, self.schedule.step_s)
        in_view = np.ones(own_km.shape[:2], bool)
        if skies is IN_ORBIT:
            _unblocked(own_km, receiver_km, self.earth.stretch, in_view)
        elif len(skies.ground) == 1:
            _risen(own_km, receiver_km, skies.ground[0], in_view)
        targets = self.pointing.targets(steps, own_km, in_view, receiver_km)
        blocks = int(np.count_nonzero(in_view)) * self.pointing.antennas // WIDTH + len(steps)
        down = Downlinks(
            np.empty(len(steps) + 1, np.int64),
            receiver_km,
            aligned((blocks, 3, WIDTH)),
            aligned((blocks, 3, WIDTH)),
            aligned((blocks, 1, WIDTH)),
            np.empty(blocks * WIDTH, np.int64),
            self.gain,
        )
        _pack(steps, own_km, in_view, targets, self.schedule, down)
        return down


@compiled
def _unblocked(own_km: Floats, receiver_km: Floats, stretch: float, in_view: Flags) -> None:
    for frame in range(len(own_km)):
        here_km = take(receiver_km[frame])
        for satellite in range(own_km.shape[1]):
            there_km = take(own_km[frame, satellite])
            apart = squared(minus(there_km, here_km)) > SAME_SPACECRAFT_KM**2
            in_view[frame, satellite] = apart and in_sight(here_km, there_km, stretch)


@compiled
def _risen(own_km: Floats, receiver_km: Floats, ground: Floats, in_view: Flags) -> None:
    """A little generous: the kernel has the last word."""
    for frame in range(len(own_km)):
        for satellite in range(own_km.shape[1]):
            path_km = minus(take(own_km[frame, satellite]), take(receiver_km[frame]))
            in_view[frame, satellite] = dot(path_km, take(ground)) > (ground[3] - 1e-4) * math.sqrt(
                squared(path_km)
            )


@compiled
def _pack(
    steps: Steps, own_km: Floats, in_view: Flags, targets: Targets, schedule: Schedule, down: Downlinks
) -> None:
    slot = down.first_block[0] = 0
    weights = down.weight.reshape(-1)
    for frame in range(len(steps)):
        for satellite in range(own_km.shape[1]):
            if not in_view[frame, satellite]:
                continue
            here_km = take(own_km[frame, satellite])
            weight = FULL_SCALE * share_sent(schedule, satellite, steps[frame])
            for target in targets.chosen[frame, satellite]:
                if target == NONE:
                    break
                put_lane(down.position_km, slot, minus(here_km, take(down.origin_km[frame])))
                put_lane(down.aim, slot, unit(minus(take(targets.position_km[frame, target]), here_km)))
                weights[slot], down.ids[slot] = weight, satellite
                slot += 1
        while slot % WIDTH:
            put_lane(down.position_km, slot, (1e7, 0.0, 0.0))
            put_lane(down.aim, slot, (0.0, 0.0, 0.0))
            weights[slot] = -1
            slot += 1
        down.first_block[frame + 1] = slot // WIDTH
