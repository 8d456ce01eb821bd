"""The sum over links.

Emitters come in blocks of sixteen, one to a lane. For each look, the emitter's side of every link is worked out
once, and each beam then weighs what arrives. Lanes are float32; sums are float64, so that their order does not
matter.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from orbits.earth import Floats
from simulator.engine import lanes
from simulator.engine.jit import compiled, inlined
from simulator.engine.lanes import WIDTH, Lanes, load, look_up, store, where
from simulator.engine.looks import Looks
from simulator.engine.tables import Gas, Ints, Singles, gain_cell, gas_share
from simulator.engine.vectors import Triple, dot, minus, plus, take, times

# The strongest emitter's weight. It leaves room below for both gains, the gas and the distance.
FULL_SCALE = 1e32

# Rows of Emitters.ground and Emitters.rows.
UP, HORIZON, GAS_BLEND = 0, 3, 4
GAS_ROW, GAIN_ROW = 0, 1
_WEIGHT = 3


class Emitters(NamedTuple):
    position_km: Singles  # [block, 3, lane]
    aim: Singles  # [block, 3, lane]
    weight: Singles  # [block, lane]
    ground: Singles  # [block, 5, lane]
    rows: Ints  # [block, 2, lane]
    cone: Floats  # [block, 5]: an axis, then the cosine and sine of an angle that covers the block
    gain: Singles
    gas: Gas


class Receiver(NamedTuple):
    gain: Singles
    fan_cos: float
    fan_sin: float  # 0 unless the beams are a composite
    earth_radius_km: float


def aligned(shape: tuple[int, ...], dtype: Any = np.float32) -> Any:
    """An empty array that starts on a cache line, so that no block straddles two."""
    size = math.prod(shape) * np.dtype(dtype).itemsize
    raw = np.empty(size + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + size].view(dtype).reshape(shape)


def sum_links(looks: Looks, emitters: Emitters, receiver: Receiver) -> tuple[Floats, int]:
    """For each sample, Σ weight · both gains · gas ÷ km²; and how many links were in sight."""
    sums = np.empty(len(looks.areas))
    arrivals = aligned((len(emitters.cone), 4, WIDTH))
    return sums, _sum_links(looks, emitters, receiver, arrivals, sums)


@compiled
def _sum_links(looks: Looks, emitters: Emitters, receiver: Receiver, arrivals: Singles, sums: Floats) -> int:
    links = 0
    for look in range(len(looks.step)):
        blocks, in_sight = _transmit(take(looks.position_km[look]), emitters, receiver, arrivals)
        for sample in range(looks.first_sample[look], looks.first_sample[look + 1]):
            links += in_sight
            beam, total = take(looks.beam[sample]), lanes.spread(0.0)
            for block in range(blocks):
                travel = _load_triple(arrivals[block])
                if receiver.fan_sin:
                    chord_squared = _fan_chord_squared(travel, looks.axes[look], receiver)
                else:
                    chord_squared = _length_squared(plus(travel, beam))
                gain = look_up(receiver.gain, gain_cell(chord_squared))
                total = total + lanes.widen(gain * load(arrivals[block, _WEIGHT]))
            sums[sample] = lanes.total(total)
    return links


@inlined
def _transmit(position_km: Triple, emitters: Emitters, receiver: Receiver, arrivals: Singles) -> tuple[int, int]:
    """Fill `arrivals` with each link's direction of travel and weight. Returns the blocks and links in sight."""
    radius_km = math.sqrt(dot(position_km, position_km))
    horizon_km = math.sqrt(max(radius_km**2 - receiver.earth_radius_km**2, 0.0))
    blocks = in_sight = 0
    for block in range(len(emitters.cone)):
        cone, ground, rows = emitters.cone[block], emitters.ground[block], emitters.rows[block]
        if dot(position_km, take(cone)) < cone[3] * receiver.earth_radius_km - cone[4] * horizon_km:
            continue
        path_km = minus(position_km, _load_triple(emitters.position_km[block]))
        per_km = 1.0 / lanes.sqrt(_length_squared(path_km))
        travel = times(path_km, per_km)
        sine = dot(travel, _load_triple(ground[UP:]))
        visible = sine > load(ground[HORIZON])

        chord_squared = _length_squared(minus(travel, _load_triple(emitters.aim[block])))
        weight = load(emitters.weight[block]) * per_km * per_km
        weight = weight * look_up(emitters.gain, gain_cell(chord_squared) + load(rows[GAIN_ROW]))
        if emitters.gas.shift:
            weight = weight * gas_share(emitters.gas, sine, load(rows[GAS_ROW]), load(ground[GAS_BLEND]))

        store(arrivals[blocks, 0], travel[0])
        store(arrivals[blocks, 1], travel[1])
        store(arrivals[blocks, 2], travel[2])
        store(arrivals[blocks, _WEIGHT], where(visible, weight, 0.0))
        in_sight += lanes.count(visible)
        blocks += 1
    return blocks, in_sight


@inlined
def _fan_chord_squared(travel: Triple, axes: Singles, receiver: Receiver) -> Lanes:
    """To the nearest direction of a fan across the track: in its plane, or past its edge."""
    x, y, z = dot(travel, take(axes[0])), lanes.absolute(dot(travel, take(axes[1]))), 0.0 - dot(travel, take(axes[2]))
    sag = x * x / (1.0 + lanes.sqrt(y * y + z * z))  # 1 − √(1 − x²), without the cancellation
    dy, dz = y - receiver.fan_sin, z - receiver.fan_cos
    return x * x + where(y * receiver.fan_cos > z * receiver.fan_sin, dy * dy + dz * dz, sag * sag)


@inlined
def _load_triple(rows: Singles) -> Triple:
    return load(rows[0]), load(rows[1]), load(rows[2])


@inlined
def _length_squared(a: Triple) -> Lanes:
    return dot(a, a)
