"""Stations that follow a satellite of a constellation, chosen afresh at each step or handover."""

import math
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from orbits.earth import Floats
from orbits.fleet import Fleet
from scenarios.schema import pointing
from simulator.engine import lanes
from simulator.engine.arc import arc_cosine, arc_views, avoids_arc
from simulator.engine.blocks import into_blocks
from simulator.engine.draws import Draws, uniform
from simulator.engine.ephemeris import Steps, positions_at
from simulator.engine.gains import SILENT
from simulator.engine.jit import compiled, inlined
from simulator.engine.lanes import WIDTH
from simulator.engine.nearby import nearby
from simulator.engine.stations import Stations
from simulator.engine.tables import Ints, Singles
from simulator.engine.vectors import Triple, dot, load_lanes, minus, put_lane, squared, take, times, unit

NONE = -1
# Columns of a tracker's row.
PLACE, UP, ARC = 0, 3, 6

_HIGHEST, _NEAREST, _FARTHEST_FROM_GSO, _RANDOM = range(4)
_SELECTS = {
    "highest": _HIGHEST,
    "nearest": _NEAREST,
    "farthest-from-gso": _FARTHEST_FROM_GSO,
    "random": _RANDOM,
}
_SHORTLIST_S = 20.0


class Limits(NamedTuple):
    """What a satellite must meet to qualify."""

    least_sine: float
    most_arc_cosine: float  # 1 for no limit
    km_per_step: float  # the farthest that a satellite can move


class _Spans(NamedTuple):
    begun: Steps  # for each frame: the span that it begins, or NONE
    sky_km: Singles  # [span · block, 3, lane]; spare lanes are at the Earth's centre
    allowance_km: Floats


class Tracking:
    def __init__(
        self, rule: pointing.Track, fleet: Fleet, stations: Stations, draws: Draws, step_s: float
    ) -> None:
        self.satellites = len(fleet)
        self._select, self._fleet, self._step_s = rule.select, fleet, step_s
        self._slot_steps = max(round((rule.handover_s or step_s) / step_s), 1)
        self._key, self._ids = draws.key("select"), stations.ids
        views = arc_views(stations.position_km, stations.up, stations.sites.lon_deg, rule.gso_avoidance_deg)
        self._trackers = np.column_stack([stations.position_km, stations.up, views])
        self._limits = Limits(
            math.sin(math.radians(rule.min_elevation_deg)),
            math.cos(math.radians(rule.gso_avoidance_deg)),
            fleet.extremes.speed_km_s * step_s,
        )

    def aim(self, steps: Steps, chosen: Steps, out: Singles) -> None:
        trackers, starts = self._trackers[chosen], steps // self._slot_steps * self._slot_steps
        span_s = starts[0] * self._step_s, steps[-1] * self._step_s
        which = nearby(self._fleet, *span_s, trackers[:, :UP], self._limits.least_sine)
        if self._slot_steps == 1:
            sky_km = positions_at(self._fleet, steps, self._step_s, which)
            targets = self.targets(steps, chosen, sky_km, which)
        else:
            (starts, slot), every = np.unique(starts, return_inverse=True), np.union1d(starts, steps)
            sky_km = positions_at(self._fleet, every, self._step_s, which)
            targets = self.targets(starts, chosen, sky_km[np.searchsorted(every, starts)], which).take(
                slot, axis=1
            )
            sky_km = sky_km[np.searchsorted(every, steps)]
            _drop_lapsed(sky_km, trackers, self._limits, targets)
        _aim_at(sky_km, trackers, targets, out)

    def targets(self, steps: Steps, chosen: Steps, sky_km: Floats, which: Steps | None) -> Ints:
        """[station, step]: the place in `sky_km` of the satellite that each follows, or NONE."""
        found, shortlists = (
            np.empty((len(chosen), len(steps)), np.int32),
            np.empty((2, sky_km.shape[1]), np.int32),
        )
        # A shortlist serves a fixed span of steps, and is made from the first of them.
        is_first = np.diff(steps // max(int(_SHORTLIST_S / self._step_s), 1), prepend=-1) > 0
        firsts = np.flatnonzero(is_first)
        lasting = steps[np.append(firsts[1:], len(steps)) - 1] - steps[firsts]
        # Height above the horizon, less least_sine × distance, changes no faster than this. The rest is for float32.
        allowance_km = (1 + self._limits.least_sine) * self._limits.km_per_step * lasting + 1
        lanes_km = into_blocks(sky_km[firsts].swapaxes(0, 1), spare=0).swapaxes(0, 1).reshape(-1, 3, WIDTH)
        spans = _Spans(
            np.where(is_first, is_first.cumsum() - 1, NONE), np.ascontiguousarray(lanes_km), allowance_km
        )
        trackers, select = self._trackers[chosen], _SELECTS[self._select]
        _choose(
            sky_km,
            steps,
            trackers,
            self._ids[chosen],
            self._limits,
            select,
            self._key,
            spans,
            shortlists,
            found,
        )
        return found


@compiled
def _drop_lapsed(sky_km: Floats, trackers: Floats, limits: Limits, targets: Ints) -> None:
    """Between handovers, a station is silent while its satellite does not qualify."""
    for s in range(len(trackers)):
        for frame in range(len(sky_km)):
            if targets[s, frame] != NONE:
                toward, _, sine = sight_of(trackers[s], take(sky_km[frame, targets[s, frame]]))
                if sine < limits.least_sine or not avoids_arc(
                    trackers[s, ARC:], toward, limits.most_arc_cosine
                ):
                    targets[s, frame] = NONE


@compiled
def _choose(
    sky_km: Floats,
    steps: Steps,
    trackers: Floats,
    ids: Steps,
    limits: Limits,
    select: int,
    key: np.uint64,
    spans: _Spans,
    shortlists: Ints,
    found: Ints,
) -> None:
    near, qualified = shortlists[0], shortlists[1]
    for s in range(len(trackers)):
        tracker, candidates = trackers[s], 0
        for frame in range(len(steps)):
            if spans.begun[frame] != NONE:
                candidates = _shortlist(spans, spans.begun[frame], tracker, limits, near)
            best, best_score, count = NONE, -np.inf, 0
            for satellite in near[:candidates]:
                there_km = take(sky_km[frame, np.uintp(satellite)])
                path_km, floor = minus(there_km, take(tracker)), max(limits.least_sine, best_score)
                height_km = dot(path_km, take(tracker[UP:]))
                if select == _HIGHEST and height_km**2 < squared(path_km) * floor**2 * (1 - 1e-9):
                    continue  # most lose to the highest so far, and that takes no root to see
                toward, distance_km, sine = sight_of(tracker, there_km)
                score = sine if select == _HIGHEST else -distance_km if select == _NEAREST else np.inf
                if sine < limits.least_sine or score <= best_score:
                    continue
                if not avoids_arc(tracker[ARC:], toward, limits.most_arc_cosine):
                    continue
                if select == _FARTHEST_FROM_GSO:
                    score = -arc_cosine(tracker[ARC:], toward)
                if select == _RANDOM:
                    qualified[count] = satellite
                    count += 1
                elif score > best_score:
                    best, best_score = satellite, score
            found[s, frame] = qualified[int(uniform(key, ids[s], steps[frame]) * count)] if count else best


@inlined
def sight_of(tracker: Floats, satellite_km: Triple) -> tuple[Triple, float, float]:
    """The direction, the distance and the sine of the elevation."""
    path_km = minus(satellite_km, take(tracker))
    distance_km = math.sqrt(squared(path_km))
    toward = times(path_km, 1 / distance_km)
    return toward, distance_km, dot(toward, take(tracker[UP:]))


@inlined
def _shortlist(spans: _Spans, span: int, tracker: Floats, limits: Limits, near: Ints) -> int:
    """The satellites that could be high enough within the span."""
    count, blocks = 0, len(spans.sky_km) // len(spans.allowance_km)
    for block in range(blocks):
        path_km = minus(load_lanes(spans.sky_km, span * blocks + block), take(tracker))
        height_km = dot(path_km, take(tracker[UP:])) + spans.allowance_km[span]
        flags = lanes.flags(
            (height_km > 0.0) & (height_km * height_km > squared(path_km) * limits.least_sine**2)
        )
        while flags:
            near[count] = block * WIDTH + trailing_zeros(flags)
            count, flags = count + 1, flags & flags - 1
    return count


@compiled
def _aim_at(sky_km: Floats, trackers: Floats, targets: Ints, out: Singles) -> None:
    slots = len(out) // len(sky_km) * WIDTH
    for frame in range(len(sky_km)):
        for s in range(len(trackers)):
            target = targets[s, frame]
            aim = SILENT if target == NONE else unit(minus(take(sky_km[frame, target]), take(trackers[s])))
            put_lane(out, frame * slots + s, aim)
