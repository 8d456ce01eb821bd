"""Where a sensor is and where its beams point, at the steps that give samples."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antennas.scans import Scan
from orbits.areas import Cap, Scope, Sight
from orbits.earth import RADIUS_KM, Earth, Floats, vertical
from simulator.engine.ephemeris import POSITION, VELOCITY, Ephemeris, Steps, interpolate, weights_at
from simulator.engine.jit import compiled, inlined
from simulator.engine.outlines import Outlines, outlines_of, within_outline
from simulator.engine.tables import Ints, Singles
from simulator.engine.vectors import Triple, cross, dot, minus, plus, put, take, times, unit

# t / dwell is often a whole number, which rounding could leave just short.
_SLOT_ALLOWANCE = 1e-6


class Looks(NamedTuple):
    """A look is one receiver at one step. It holds one or more samples."""

    step: Steps
    position_km: Floats  # [look, 3]
    axes: Singles  # [look, x y z of the sensor, 3]
    first_sample: Steps  # [look + 1]
    # For each sample:
    which: Ints  # which beam of the scan, or which site on the ground
    beam: Singles  # [sample, 3]
    footprint_km: Floats  # [sample, 3]
    areas: NDArray[np.uint32]  # bit a is set if the sample counts in area a

    def part(self, start: int, stop: int) -> "Looks":
        first_sample = self.first_sample[start : stop + 1]
        looks, samples = slice(start, stop), slice(first_sample[0], first_sample[-1])
        return Looks(
            self.step[looks],
            self.position_km[looks],
            self.axes[looks],
            first_sample - first_sample[0],
            self.which[samples],
            self.beam[samples],
            self.footprint_km[samples],
            self.areas[samples],
        )


class _Motion(NamedTuple):
    """A scan's numbers, as compiled code takes them."""

    beams: Floats
    slots: int
    slots_per_step: float
    first_slot: float
    turn_per_step_rad: float
    phase_rad: float
    composite: bool
    steps_per_rad: float  # the fewest in which a footprint can move so far; 0 if that has no bound
    next_step: Steps  # [slot, then its beams]: the first at which it may be in an area


def _area_limits(areas: Sequence[Scope], earth: Earth) -> Floats:
    """Each area as limits on the local vertical, so that testing a footprint needs no trigonometry.

    A row holds the sines of south and north, then two axes, each with the least cosine from it:
    one in the equator's plane for the longitudes, and one for a cap. ±2 stands for no limit, and NaN for all time.
    A `Sight` is NaN too, then the place, its vertical, and the sine of the least elevation.
    """
    rows = []
    for area in areas:
        if area is None:
            rows.append([np.nan] * 10)
            continue
        if isinstance(area, Sight):
            place = area.lat_deg, area.lon_deg
            sine = math.sin(math.radians(area.min_elevation_deg))
            rows.append([np.nan, np.nan, np.nan, *earth.position_km(*place), *vertical(*place), sine])
            continue
        box = area.box
        sines = [math.sin(math.radians(x)) if abs(x) < 90 else x / 45 for x in (box.south_deg, box.north_deg)]
        half_width = math.cos(math.radians(box.width_deg / 2)) if box.width_deg < 360 else -2
        cap = [0, 0, 0, -2.0]
        if isinstance(area, Cap):
            cap = [*vertical(area.lat_deg, area.lon_deg), math.cos(math.radians(area.radius_deg))]
        rows.append([*sines, *vertical(0, box.middle_lon_deg), half_width, *cap])
    return np.array(rows, float).reshape(-1, 10)


@lru_cache(maxsize=8)
def _prepared(areas: tuple[Scope, ...], earth: Earth) -> tuple[Floats, Outlines]:
    return _area_limits(areas, earth), outlines_of(areas)


def sensor_looks(
    ephemeris: Ephemeris,
    steps: range,
    step_s: float,
    scan: Scan,
    earth: Earth,
    areas: Sequence[Scope],
    fastest_rad_s: float,
) -> Looks:
    limits, outlines = _prepared(tuple(areas), earth)
    most_looks = len(ephemeris.cells) * ephemeris.cell_steps
    most_samples = most_looks * (1 if scan.fan_deg else scan.beams.shape[1])
    out = Looks(
        np.empty(most_looks, np.int64),
        np.empty((most_looks, 3)),
        np.empty((most_looks, 3, 3), np.float32),
        np.empty(most_looks + 1, np.int64),
        np.empty(most_samples, np.int32),
        np.empty((most_samples, 3), np.float32),
        np.empty((most_samples, 3)),
        np.empty(most_samples, np.uint32),
    )
    motion = _Motion(
        scan.beams,
        scan.slots,
        step_s / scan.dwell_s,
        scan.first_slot + _SLOT_ALLOWANCE,
        float(scan.rate_rad_s * step_s),
        float(scan.phase_rad),
        scan.fan_deg > 0,
        0.0 if np.isnan(limits[:, 0]).any() else 1 / (fastest_rad_s * step_s),
        np.zeros((len(scan.beams), 1 + scan.beams.shape[1]), np.int64),
    )
    return out.part(
        0, _scan(ephemeris, steps.start, steps.stop, motion, earth.stretch, limits, outlines, out)
    )


@compiled
def _scan(
    ephemeris: Ephemeris,
    start: int,
    stop: int,
    motion: _Motion,
    stretch: float,
    limits: Floats,
    outlines: Outlines,
    out: Looks,
) -> int:
    looks = samples = out.first_sample[0] = 0
    for cell in range(len(ephemeris.cells)):
        first_step, knot = ephemeris.cells[cell] * ephemeris.cell_steps, ephemeris.first_knot[cell]
        for step in range(max(first_step, start), min(first_step + ephemeris.cell_steps, stop)):
            slot = (
                int(step * motion.slots_per_step + motion.first_slot) % motion.slots
                if motion.slots > 1
                else 0
            )
            if slot >= len(motion.beams) or step < motion.next_step[slot, 0]:
                continue
            weights = weights_at((step - first_step) / ephemeris.cell_steps)
            position = interpolate(ephemeris.knots, knot, 0, POSITION, weights)
            z = times(unit(position), -1.0)
            y = unit(cross(z, interpolate(ephemeris.knots, knot, 0, VELOCITY, weights)))
            x = cross(y, z)
            if motion.turn_per_step_rad or motion.phase_rad:
                turn = motion.phase_rad + motion.turn_per_step_rad * step
                turn -= 2 * math.pi * np.rint(turn / (2 * math.pi))  # large angles are slow
                cos, sin = math.cos(turn), math.sin(turn)
                x, y = plus(times(x, cos), times(y, sin)), plus(times(x, -sin), times(y, cos))

            first_sample, always = samples, _scopes_holding(position, limits)
            next_step, soonest = motion.next_step[slot], stop
            for b in range(motion.beams.shape[1]):
                if step < next_step[1 + b]:
                    soonest = min(soonest, next_step[1 + b])
                    continue
                local = take(motion.beams[slot, b])
                beam = plus(plus(times(x, local[0]), times(y, local[1])), times(z, local[2]))
                range_km = _range_to_ground_km(position, beam, stretch)
                footprint = plus(position, times(beam, range_km))
                areas = always | (_areas_holding(footprint, stretch, limits, outlines) if range_km > 0 else 0)
                if not areas and motion.steps_per_rad:
                    next_step[1 + b] = step + int(
                        _least_distance_rad(footprint, stretch, limits) * motion.steps_per_rad
                    )
                soonest = min(soonest, next_step[1 + b])
                if areas and motion.composite and samples > first_sample:
                    out.areas[first_sample] |= areas
                elif areas:
                    out.which[samples] = b
                    put(out.beam[samples], beam)
                    put(out.footprint_km[samples], footprint if range_km > 0 else (np.nan, np.nan, np.nan))
                    out.areas[samples] = areas
                    samples += 1

            next_step[0] = soonest
            if samples > first_sample:
                out.step[looks] = step
                put(out.position_km[looks], position)
                put(out.axes[looks, 0], x)
                put(out.axes[looks, 1], y)
                put(out.axes[looks, 2], z)
                looks += 1
                out.first_sample[looks] = samples
    return looks


@inlined
def _range_to_ground_km(position: Triple, beam: Triple, stretch: float) -> float:
    """Negative or NaN if the beam misses."""
    p, b = (position[0], position[1], position[2] * stretch), (beam[0], beam[1], beam[2] * stretch)
    along, length_squared = dot(p, b), dot(b, b)
    return float((-along - np.sqrt(along**2 - length_squared * (dot(p, p) - RADIUS_KM**2))) / length_squared)


@inlined
def _scopes_holding(position: Triple, limits: Floats) -> int:
    """Those that do not depend on the footprint."""
    found = 0
    for a in range(len(limits)):
        if np.isnan(limits[a, 0]):
            sine = dot(unit(minus(position, take(limits[a, 3:]))), take(limits[a, 6:]))
            found |= int(not sine < limits[a, 9]) << a
    return found


@inlined
def _least_distance_rad(footprint: Triple, stretch: float, limits: Floats) -> float:
    """No area's box is nearer: a sine changes no faster than its angle."""
    up, least = unit((footprint[0], footprint[1], footprint[2] * stretch**2)), 2.0
    for a in range(len(limits)):
        distance, cosine = max(limits[a, 0] - up[2], up[2] - limits[a, 1], 0.0), limits[a, 5]
        if cosine >= -1:  # to the plane of the nearer meridian
            along, aside = (
                up[0] * limits[a, 2] + up[1] * limits[a, 3],
                abs(up[1] * limits[a, 2] - up[0] * limits[a, 3]),
            )
            distance = max(distance, aside * cosine - along * math.sqrt(1 - cosine**2))
        least = min(least, distance)
    return least


@inlined
def _areas_holding(footprint: Triple, stretch: float, limits: Floats, outlines: Outlines) -> int:
    up = footprint[0], footprint[1], footprint[2] * stretch**2
    level_squared = up[0] ** 2 + up[1] ** 2
    length = math.sqrt(level_squared + up[2] ** 2)
    found = 0
    for a in range(len(limits)):
        if (
            limits[a, 0] * length <= up[2] <= limits[a, 1] * length
            and dot(up, take(limits[a, 2:])) >= limits[a, 5] * math.sqrt(level_squared)
            and dot(up, take(limits[a, 6:])) >= limits[a, 9] * length
            and within_outline(outlines, a, up)
        ):
            found |= 1 << a
    return found
