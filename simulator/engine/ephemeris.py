"""Satellites' states at any step, from a few propagated knots.

Time is cut into cells of a whole number of steps. A cubic through the four knots round a cell is good to
about 0.1 m, at a small fraction of a propagator's cost. Knots sit at fixed steps, so a state never depends
on how a run was divided.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from orbits.earth import Floats
from orbits.fleet import Fleet
from simulator.engine.jit import compiled, inlined

Steps = NDArray[np.int64]
Vector = tuple[float, float, float]
Weights = tuple[float, float, float, float]

POSITION, VELOCITY = 0, 3

_CELL_RAD = 0.025
_LONGEST_CELL_STEPS = 512


class Ephemeris(NamedTuple):
    cell_steps: int
    cells: Steps  # rising; cell c holds the steps from c · cell_steps
    first_knot: Steps  # for each cell
    knots: Floats  # [knot, satellite, position then perhaps velocity]


def steps_per_cell(fleet: Fleet, step_s: float) -> int:
    return int(np.clip(_CELL_RAD / fleet.extremes.turn_rad_s / step_s, 1, _LONGEST_CELL_STEPS))


def knots_round(cells: Steps) -> Steps:
    """The two before and the two after the middle of each, once each. The cells must rise."""
    knots = cells[:, None] + np.arange(-1, 3)
    return np.asarray(knots[knots > np.append(cells[:1] - 2, cells[:-1] + 2)[:, None]], np.int64)


def tabulate(
    fleet: Fleet, cells: Steps, step_s: float, *, with_velocity: bool, which: Steps | None = None
) -> Ephemeris:
    cell_steps = steps_per_cell(fleet, step_s)
    knots = knots_round(cells)
    fleet = fleet if which is None or len(which) == len(fleet) else fleet.take(which)
    propagate = fleet.states if with_velocity else fleet.positions_km
    return Ephemeris(
        cell_steps,
        cells,
        np.searchsorted(knots, cells - 1),
        propagate((knots * cell_steps).astype(float) * step_s),
    )


def positions_at(fleet: Fleet, steps: Steps, step_s: float, which: Steps | None = None) -> Floats:
    """[step, satellite, 3], for steps in rising order, and all satellites or some."""
    cells, cell_of_step = np.unique(steps // steps_per_cell(fleet, step_s), return_inverse=True)
    out = np.empty((len(steps), len(fleet if which is None else which), 3))
    _fill(tabulate(fleet, cells, step_s, with_velocity=False, which=which), steps, cell_of_step, out)
    return out


@compiled
def _fill(ephemeris: Ephemeris, steps: Steps, cell_of_step: Steps, out: Floats) -> None:
    # As flat rows, so that the loop vectorises.
    knots, rows = ephemeris.knots.reshape(len(ephemeris.knots), -1), out.reshape(len(out), -1)
    for at in range(len(steps)):
        k = ephemeris.first_knot[cell_of_step[at]]
        weights = weights_at(steps[at] % ephemeris.cell_steps / ephemeris.cell_steps)
        row, a, b, c, d = rows[at], knots[k], knots[k + 1], knots[k + 2], knots[k + 3]
        for i in range(len(row)):
            row[i] = (weights[0] * a[i] + weights[1] * b[i]) + (weights[2] * c[i] + weights[3] * d[i])


@inlined
def weights_at(x: float) -> Weights:
    """Lagrange's, for knots at −1, 0, 1 and 2."""
    outer, inner = x * (x - 1) * (1 / 6), (x + 1) * (x - 2) * 0.5
    return outer * (2 - x), inner * (x - 1), inner * (0 - x), outer * (x + 1)


@inlined
def _component(knots: Floats, k: int, satellite: int, c: int, w: Weights) -> float:
    value: float = (w[0] * knots[k, satellite, c] + w[1] * knots[k + 1, satellite, c]) + (
        w[2] * knots[k + 2, satellite, c] + w[3] * knots[k + 3, satellite, c]
    )
    return value


@inlined
def interpolate(knots: Floats, first_knot: int, satellite: int, what: int, w: Weights) -> Vector:
    return (
        _component(knots, first_knot, satellite, what, w),
        _component(knots, first_knot, satellite, what + 1, w),
        _component(knots, first_knot, satellite, what + 2, w),
    )
