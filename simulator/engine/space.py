"""A group of emitters in orbit."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from orbits.earth import Earth, Floats
from orbits.fleet import Fleet
from simulator.engine.crosslinks import SAME_SPACECRAFT_KM, Crosslinks, Flags, Nadir, Targets, in_sight
from simulator.engine.downlinks import IN_ORBIT, Downlinks, Skies, sum_downlinks
from simulator.engine.ephemeris import Steps, positions_at
from simulator.engine.gains import Gain
from simulator.engine.jit import compiled
from simulator.engine.kernel import FULL_SCALE, Receiver, Sums, new_arrivals
from simulator.engine.lanes import WIDTH, aligned
from simulator.engine.looks import Looks
from simulator.engine.nearby import batches, nearby
from simulator.engine.reflections import Surface, reflect
from simulator.engine.schedule import Schedule, share_sent
from simulator.engine.sensors import OrbitingSensor
from simulator.engine.spots import Spots
from simulator.engine.terminals import Terminals
from simulator.engine.tracking import NONE
from simulator.engine.vectors import dot, minus, put_lane, squared, take

_ANTENNA_STEPS_AT_ONCE = 1 << 19


@dataclass(frozen=True, eq=False)
class SpaceSource:
    fleet: Fleet
    pointing: Nadir | Crosslinks | Spots
    follows_receiver: bool  # whether the links depend on where the receiver is
    schedule: Schedule
    surface: Surface | None
    gain: Gain
    strongest_dbw: float
    full_scale_dbw: float  # the e.i.r.p. of a weight of FULL_SCALE
    earth: Earth

    @property
    def count(self) -> int:
        return len(self.fleet) * self.pointing.antennas

    def sum_into(
        self, looks: Looks, platform: OrbitingSensor | Terminals, receiver: Receiver, sums: Sums
    ) -> int:
        """Returns how many links were in sight."""
        skies = platform.skies
        begins_frame = np.append(True, np.diff(looks.step) > 0) | self.follows_receiver
        first_look, frames = (
            np.append(np.flatnonzero(begins_frame), len(looks.step)),
            np.cumsum(begins_frame) - 1,
        )
        most = max(
            _ANTENNA_STEPS_AT_ONCE
            // (min(len(self.fleet), 1000 + len(self.fleet) // 4) * self.pointing.width),
            1,
        )
        links, arrivals = 0, new_arrivals()
        for first, last in batches(looks.step[begins_frame], most, len(self.fleet), self.schedule.step_s):
            start, stop = first_look[first], first_look[last]
            some = looks.part(start, stop)
            down = self._antennas(some, first_look[first:last] - start, skies)
            part = sums.part(looks.first_sample[start], looks.first_sample[stop])
            kernel = partial(
                sum_downlinks, some, frames[start:stop] - first, skies, down, receiver, arrivals, part
            )
            if self.surface is None or self.surface.direct:
                links += kernel()
            if self.surface is not None:
                reflect(self.surface, down)
                links += kernel()
        return links

    def _antennas(self, looks: Looks, first_look: Steps, skies: Skies) -> Downlinks:
        steps, receiver_km, step_s = (
            looks.step[first_look],
            looks.position_km[first_look],
            self.schedule.step_s,
        )
        which = nearby(self.fleet, steps[0] * step_s, steps[-1] * step_s, looks.position_km)
        which = np.arange(len(self.fleet)) if which is None else which
        own_km = positions_at(self.fleet, steps, step_s, which)
        in_view = np.ones(own_km.shape[:2], bool)
        if skies is IN_ORBIT:
            _unblocked(own_km, receiver_km, self.earth.stretch, in_view)
        elif len(skies.ground) == 1:
            _risen(own_km, receiver_km, skies.ground[0], in_view)
        targets = self.pointing.targets(steps, own_km, which, in_view, receiver_km)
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
        _pack(steps, own_km, which, in_view, targets, self.schedule, down)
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
    steps: Steps,
    own_km: Floats,
    which: Steps,
    in_view: Flags,
    targets: Targets,
    schedule: Schedule,
    down: Downlinks,
) -> None:
    slot = down.first_block[0] = 0
    weights = down.weight.reshape(-1)
    for frame in range(len(steps)):
        sky_km, targets_km, chosen = own_km[frame], targets.position_km[frame], targets.chosen[frame]
        for satellite in range(len(sky_km)):
            if not in_view[frame, satellite]:
                continue
            here_km, number = take(sky_km[satellite]), which[satellite]
            place_km = minus(here_km, take(down.origin_km[frame]))
            weight = FULL_SCALE * share_sent(schedule, number, steps[frame])
            for antenna in range(chosen.shape[1]):
                if chosen[satellite, antenna] == NONE:
                    break
                put_lane(down.position_km, slot, place_km)
                put_lane(
                    down.aim, slot, minus(take(targets_km[np.uintp(chosen[satellite, antenna])]), here_km)
                )
                weights[np.uintp(slot)], down.ids[np.uintp(slot)] = weight, number
                slot += 1
        while slot % WIDTH:
            put_lane(down.position_km, slot, (1e7, 0.0, 0.0))
            put_lane(down.aim, slot, (1.0, 0.0, 0.0))
            weights[slot] = -1
            slot += 1
        down.first_block[frame + 1] = slot // WIDTH
