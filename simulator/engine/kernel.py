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
from simulator.engine.tables import Gas, Ints, Singles, gain_cell, gas_cell
from simulator.engine.vectors import Triple, dot, minus, plus, take, times

# The strongest emitter's weight. It leaves room below for both gains, the gas and the distance.
FULL_SCALE = 1e32

# Rows of Emitters.ground and Emitters.rows.
HORIZON, GAS_BLEND = 3, 4  # after the local vertical
GAS_ROW, GAIN_ROW = 0, 1
_WEIGHT = 3

# So many blocks stay in the first-level cache while every look passes over them.
_TILE_BLOCKS = 20


class Emitters(NamedTuple):
    position_km: Singles  # [block, 3, lane]
    aim: Singles  # [block, 3, lane]
    weight: Singles  # [block, 1, lane]
    ground: Singles  # [block, 5, lane]
    rows: Ints  # [block, 2, lane]
    cone: Floats  # [block, 5]: an axis, then the cosine and sine of an angle that covers the block
    gain: Singles
    gas: Gas


BY_BLOCK = ("position_km", "aim", "weight", "ground", "rows", "cone")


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


class _Arrivals(NamedTuple):
    """The links of one look, for the blocks that may be in sight."""

    block: Ints
    link: Singles  # [block, direction of travel then weight, lane]
    cells: Ints  # [block, in the gas table then the gain table, lane]


def sum_links(looks: Looks, emitters: Emitters, receiver: Receiver) -> tuple[Floats, int]:
    """For each sample, Σ weight · both gains · gas ÷ km²; and how many links were in sight."""
    sums, blocks = np.zeros(len(looks.areas)), _TILE_BLOCKS
    arrivals = _Arrivals(
        np.empty(blocks, np.int32), aligned((blocks, 4, WIDTH)), aligned((blocks, 2, WIDTH), np.int32)
    )
    return sums, _sum_links(looks, emitters, receiver, arrivals, sums)


@compiled
def _sum_links(
    looks: Looks, emitters: Emitters, receiver: Receiver, arrivals: _Arrivals, sums: Floats
) -> int:
    # Short passes, because the processor overlaps more rounds of a short loop than of a long one.
    links = 0
    for first in range(0, len(emitters.cone), _TILE_BLOCKS):
        for look in range(len(looks.step)):
            position_km = take(looks.position_km[look])
            blocks = _above_horizon(
                position_km, emitters.cone, first, receiver.earth_radius_km, arrivals.block
            )
            if not blocks:
                continue
            in_sight = _trace(position_km, emitters, blocks, arrivals)
            _attenuate(emitters, blocks, arrivals)
            for sample in range(looks.first_sample[look], looks.first_sample[look + 1]):
                links += in_sight
                sums[sample] += _receive(
                    take(looks.beam[sample]), looks.axes[look], receiver, blocks, arrivals.link
                )
    return links


@inlined
def _above_horizon(
    position_km: Triple, cones: Floats, first: int, earth_radius_km: float, found: Ints
) -> int:
    horizon_km = math.sqrt(max(dot(position_km, position_km) - earth_radius_km**2, 0.0))
    blocks = 0
    for block in range(first, min(first + _TILE_BLOCKS, len(cones))):
        found[np.uintp(blocks)] = block
        cone = cones[np.uintp(block)]
        blocks += dot(position_km, take(cone)) >= cone[3] * earth_radius_km - cone[4] * horizon_km
    return blocks


@inlined
def _trace(position_km: Triple, emitters: Emitters, blocks: int, arrivals: _Arrivals) -> int:
    """Each link's direction, spreading loss and places in the tables. Returns how many are in sight."""
    in_sight = 0
    for at in range(blocks):
        block = arrivals.block[at]
        path_km = minus(position_km, _load_triple(emitters.position_km, block))
        per_km = lanes.inverse_sqrt(_length_squared(path_km))
        travel = times(path_km, per_km)
        sine = dot(travel, _load_triple(emitters.ground, block))
        visible = sine > load(emitters.ground, block, HORIZON)
        in_sight += lanes.count(visible)
        chord_squared = _length_squared(minus(travel, _load_triple(emitters.aim, block)))

        store(arrivals.link, at, 0, travel[0])
        store(arrivals.link, at, 1, travel[1])
        store(arrivals.link, at, 2, travel[2])
        store(
            arrivals.link, at, _WEIGHT, where(visible, load(emitters.weight, block, 0) * per_km * per_km, 0.0)
        )
        store(arrivals.cells, at, GAS_ROW, gas_cell(emitters.gas, sine) + load(emitters.rows, block, GAS_ROW))
        store(arrivals.cells, at, GAIN_ROW, gain_cell(chord_squared) + load(emitters.rows, block, GAIN_ROW))
    return in_sight


@inlined
def _attenuate(emitters: Emitters, blocks: int, arrivals: _Arrivals) -> None:
    """Apply the emitter's gain and the gas."""
    gas = emitters.gas
    for at in range(blocks):
        weight = load(arrivals.link, at, _WEIGHT) * look_up(emitters.gain, load(arrivals.cells, at, GAIN_ROW))
        if gas.shift:
            cell = load(arrivals.cells, at, GAS_ROW)
            share = look_up(gas.share, cell)
            if gas.blended:
                blend = load(emitters.ground, arrivals.block[at], GAS_BLEND)
                share = share + blend * (look_up(gas.share, cell + gas.cells) - share)
            weight = weight * share
        store(arrivals.link, at, _WEIGHT, weight)


@inlined
def _receive(beam: Triple, axes: Singles, receiver: Receiver, blocks: int, links: Singles) -> float:
    total = lanes.spread(0.0)
    for at in range(blocks):
        travel = _load_triple(links, at)
        if receiver.fan_sin:
            chord_squared = _fan_chord_squared(travel, axes, receiver)
        else:
            chord_squared = _length_squared(plus(travel, beam))
        total = total + lanes.widen(
            look_up(receiver.gain, gain_cell(chord_squared)) * load(links, at, _WEIGHT)
        )
    return float(lanes.total(total))


@inlined
def _fan_chord_squared(travel: Triple, axes: Singles, receiver: Receiver) -> Lanes:
    """To the nearest direction of a fan across the track: in its plane, or past its edge."""
    x, y, z = (
        dot(travel, take(axes[0])),
        lanes.absolute(dot(travel, take(axes[1]))),
        0.0 - dot(travel, take(axes[2])),
    )
    sag = x * x / (1.0 + lanes.sqrt(y * y + z * z))  # 1 − √(1 − x²), without the cancellation
    dy, dz = y - receiver.fan_sin, z - receiver.fan_cos
    return x * x + where(y * receiver.fan_cos > z * receiver.fan_sin, dy * dy + dz * dz, sag * sag)


@inlined
def _load_triple(array: Singles, block: int) -> Triple:
    return load(array, block, 0), load(array, block, 1), load(array, block, 2)


@inlined
def _length_squared(a: Triple) -> Lanes:
    return dot(a, a)
