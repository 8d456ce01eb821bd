"""The kernel for emitters on the ground."""

import math
from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from orbits.earth import Floats
from simulator.engine import kernel, lanes
from simulator.engine.blocks import select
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
    new_arrivals,
)
from simulator.engine.lanes import WIDTH, Lanes, load, store, where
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


def scratch_for(up: Uplinks, blocks: int) -> Uplinks:
    """Room to pack some of its links into blocks of their own."""
    copies = {name: select(getattr(up, name), np.zeros(blocks, np.intp)) for name in BY_LANE}
    seeds = np.zeros((blocks if len(up.chances.seeds) else 0, 2, WIDTH), np.uint64)
    return up._replace(
        ids=np.empty(blocks * WIDTH, np.int64), chances=up.chances._replace(seeds=seeds), **copies
    )


def sum_uplinks(looks: Looks, up: Uplinks, receiver: Receiver, sums: Sums) -> int:
    """Returns how many links were in sight."""
    return _sum(looks, up, receiver, scratch_for(up, TILE_BLOCKS), new_arrivals(), sums)


@compiled
def _sum(
    looks: Looks, every: Uplinks, receiver: Receiver, packed: Uplinks, arrivals: Arrivals, sums: Sums
) -> int:
    links, count = 0, len(every.cone)
    aim_stride, weight_stride = count * (len(every.aim) > count), count * (len(every.weight) > count)
    is_sparse = every.chances.activity < 1
    up = packed if is_sparse else every
    for first in range(0, count, TILE_BLOCKS):
        for look in range(len(looks.step)):
            position_km, step = take(looks.position_km[look]), looks.step[look]
            blocks = above_horizon(position_km, every, first, min(first + TILE_BLOCKS, count), arrivals.block)
            aims, weights, silent = look * aim_stride, look * weight_stride, 0
            if is_sparse:
                blocks, silent = _pack_active(
                    position_km, every, aims, weights, step, blocks, arrivals.block, packed
                )
                aims = weights = 0
            if not blocks + silent:
                continue
            in_sight = silent + trace(position_km, up, aims, weights, blocks, arrivals)
            if up.shape.azimuths:
                _apply_shape(up, aims, blocks, arrivals)
            if len(up.chances.steering.scale) + len(up.chances.clutter) + len(up.chances.entry):
                _apply_chances(up, aims, step, blocks, arrivals)
            kernel.attenuate(up.gain, up.gas, blocks, arrivals)
            links += in_sight * kernel.receive(looks, look, receiver, blocks, arrivals, up.ids, sums, True)
    return links


@inlined
def _pack_active(
    position_km: Triple,
    up: Uplinks,
    aims: int,
    weights: int,
    step: int,
    blocks: int,
    found: Ints,
    packed: Uplinks,
) -> tuple[int, int]:
    """Returns the blocks of those that are in sight and on, and how many are in sight but off."""
    slot = silent = 0
    for at in range(blocks):
        block = found[at]
        visible, active = (
            lanes.flags(_sight(position_km, up, block)[3]),
            lanes.flags(is_active(up.chances, block, step)),
        )
        flags, silent = visible & active, silent + lanes.ones(visible & ~active)
        while flags:
            lane = trailing_zeros(flags)
            copy_lane(up, block, lane, aims, weights, packed, slot)
            packed.ids[slot] = up.ids[block * WIDTH + lane]
            packed.chances.seeds[slot >> 4, 0, slot & 15] = up.chances.seeds[
                np.uintp(block), 0, np.uintp(lane)
            ]
            flags, slot = flags & flags - 1, slot + 1
    return close_packing(packed, slot, found), silent


@inlined
def copy_lane(
    source: Uplinks, block: int, lane: int, aims: int, weights: int, target: Uplinks, slot: int
) -> None:
    at, to = np.uintp(block), np.uintp(slot >> 4)
    from_lane, to_lane = np.uintp(lane), np.uintp(slot & 15)
    for row in range(3):
        target.position_km[to, row, to_lane] = source.position_km[at, row, from_lane]
        target.aim[to, row, to_lane] = source.aim[at + np.uintp(aims), row, from_lane]
    for row in range(5):
        target.ground[to, row, to_lane] = source.ground[at, row, from_lane]
    for row in range(2):
        target.rows[to, row, to_lane] = source.rows[at, row, from_lane]
    target.weight[to, 0, to_lane] = source.weight[at + np.uintp(weights), 0, from_lane]


@inlined
def close_packing(packed: Uplinks, slots: int, found: Ints) -> int:
    """Lists its blocks, and returns how many they are. Spare lanes keep an earlier station, which never rises."""
    blocks = -(-slots // WIDTH)
    for spare in range(slots, blocks * WIDTH):
        packed.ground[spare >> 4, HORIZON, spare & 15] = 2
    for block in range(blocks):
        found[block] = block
    return blocks


@inlined
def _sight(position_km: Triple, up: Uplinks, block: int) -> tuple[Triple, Lanes, Lanes, Lanes]:
    """The direction of travel, 1 / km, the sine of the elevation, and whether that is above the horizon."""
    path_km = minus(position_km, load_lanes(up.position_km, block))
    per_km = lanes.inverse_sqrt(squared(path_km))
    travel = times(path_km, per_km)
    sine = dot(travel, load_lanes(up.ground, block))
    return travel, per_km, sine, sine > load(up.ground, block, HORIZON)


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
        travel, per_km, sine, visible = _sight(position_km, up, block)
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
    for at in range(blocks):
        block, travel = arrivals.block[at], load_lanes(arrivals.link, at)
        factor = by_chance(
            up.chances, block, step, travel, load_lanes(up.aim, aims + block), load_lanes(up.ground, block)
        )
        store(arrivals.link, at, WEIGHT, load(arrivals.link, at, WEIGHT) * factor)
