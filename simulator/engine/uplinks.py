"""The kernel for emitters on the ground."""

import math
from typing import NamedTuple

import numpy as np

from orbits.earth import Floats
from simulator.engine import kernel, lanes
from simulator.engine.chances import Chances, by_chance, is_active
from simulator.engine.ephemeris import Steps
from simulator.engine.gains import GAIN_CELLS, Gain
from simulator.engine.jit import compiled, inlined
from simulator.engine.kernel import (
    BLEND,
    GAIN_ROW,
    GAS_CELL,
    OFF_AXIS,
    TILE_BLOCKS,
    WEIGHT,
    Arrivals,
    Receiver,
    Sums,
)
from simulator.engine.lanes import load, store, where
from simulator.engine.looks import Looks
from simulator.engine.shaped import Shape, shaped_gain
from simulator.engine.stations import GAS_BLEND, HORIZON
from simulator.engine.tables import Gas, Ints, Singles, gas_cell
from simulator.engine.vectors import Triple, dot, load_lanes, minus, squared, take, times

BY_LANE = "position_km", "aim", "weight", "ground", "rows"


class Uplinks(NamedTuple):
    """`aim` and `weight` hold the blocks once, or if they change, once for each look."""

    position_km: Singles  # [block, 3, lane]
    aim: Singles  # [block, 3, lane]
    weight: Singles  # [block, 1, lane]
    ground: Singles  # [block, the columns of Stations.ground, lane]
    rows: Ints  # [block, where its gas table and its gain table start, lane]
    cone: Floats  # [block, 5]: an axis, then the cosine and sine of an angle that covers the block
    ball: Floats  # [block, 4]: the centre and radius of a ball that holds it
    ids: Steps  # [block · lane]
    gain: Gain
    shape: Shape
    gas: Gas
    earth_radius_km: float
    chances: Chances


@compiled
def sum_uplinks(looks: Looks, up: Uplinks, receiver: Receiver, arrivals: Arrivals, sums: Sums) -> int:
    """Returns how many links were in sight."""
    links, every = 0, len(up.cone)
    aim_stride, weight_stride = every * (len(up.aim) > every), every * (len(up.weight) > every)
    for first in range(0, every, TILE_BLOCKS):
        for look in range(len(looks.step)):
            position_km = take(looks.position_km[look])
            blocks = above_horizon(position_km, up, first, min(first + TILE_BLOCKS, every), arrivals.block)
            if not blocks:
                continue
            in_sight = trace(position_km, up, look * aim_stride, look * weight_stride, blocks, arrivals)
            if up.shape.azimuths:
                _apply_shape(up, look * aim_stride, blocks, arrivals)
            if len(up.chances.seeds):
                _apply_chances(up, look * aim_stride, looks.step[look], blocks, arrivals)
            kernel.attenuate(up.gain, up.gas, blocks, arrivals)
            links += in_sight * kernel.receive(looks, look, receiver, blocks, arrivals, up.ids, sums)
    return links


@inlined
def above_horizon(position_km: Triple, up: Uplinks, first: int, stop: int, found: Ints) -> int:
    horizon_km = math.sqrt(max(squared(position_km) - up.earth_radius_km**2, 0.0))
    blocks = 0
    for block in range(first, stop):
        found[np.uintp(blocks)] = block
        cone = up.cone[np.uintp(block)]
        blocks += dot(position_km, take(cone)) >= cone[3] * up.earth_radius_km - cone[4] * horizon_km
    return blocks


@inlined
def trace(position_km: Triple, up: Uplinks, aims: int, weights: int, blocks: int, arrivals: Arrivals) -> int:
    """Each link's direction, spreading loss and places in the tables. Returns how many are in sight."""
    in_sight = 0
    for at in range(blocks):
        block = arrivals.block[at]
        path_km = minus(position_km, load_lanes(up.position_km, block))
        per_km = lanes.inverse_sqrt(squared(path_km))
        travel = times(path_km, per_km)
        sine = dot(travel, load_lanes(up.ground, block))
        visible = sine > load(up.ground, block, HORIZON)
        in_sight += lanes.count(visible)
        weight = load(up.weight, weights + block, 0) * per_km * per_km
        kernel.note_link(arrivals, at, travel, where(visible, weight, 0.0))

        store(arrivals.link, at, OFF_AXIS, squared(minus(travel, load_lanes(up.aim, aims + block))))
        if len(up.gain.table) > GAIN_CELLS:
            store(arrivals.cells, at, GAIN_ROW, load(up.rows, block, GAIN_ROW))
        store(arrivals.cells, at, GAS_CELL, gas_cell(up.gas, sine) + load(up.rows, block, GAS_CELL))
        if up.gas.blended:
            store(arrivals.link, at, BLEND, load(up.ground, block, GAS_BLEND))
    return in_sight


@inlined
def _apply_shape(up: Uplinks, aims: int, blocks: int, arrivals: Arrivals) -> None:
    for at in range(blocks):
        block, travel = arrivals.block[at], load_lanes(arrivals.link, at)
        gain = shaped_gain(up.shape, travel, load_lanes(up.aim, aims + block), load_lanes(up.ground, block))
        store(arrivals.link, at, WEIGHT, load(arrivals.link, at, WEIGHT) * gain)


@inlined
def _apply_chances(up: Uplinks, aims: int, step: int, blocks: int, arrivals: Arrivals) -> None:
    chances = up.chances
    for at in range(blocks):
        block, weight = arrivals.block[at], load(arrivals.link, at, WEIGHT)
        if chances.activity < 1:
            weight = where(is_active(chances, block, step), weight, 0.0)
        if len(chances.steering.scale) + len(chances.clutter) + len(chances.entry):
            aim, vertical = load_lanes(up.aim, aims + block), load_lanes(up.ground, block)
            weight = weight * by_chance(chances, block, step, load_lanes(arrivals.link, at), aim, vertical)
        store(arrivals.link, at, WEIGHT, weight)
