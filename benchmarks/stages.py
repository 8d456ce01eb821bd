"""Each stage's share of a run, on one thread."""

import time
from collections import Counter
from contextlib import ExitStack
from unittest import mock

from benchmarks.measure import count_links
from simulator import dynamic
from simulator.engine import (
    crosslinks,
    ephemeris,
    glide,
    ground,
    plan,
    sensors,
    space,
    spots,
    telescopes,
    tracking,
    windows,
)

STAGES = {
    "Placing": [(plan.Plan, "_build")],
    "Windows": [(windows, "open_cells")],
    "Orbits": [(ephemeris, "tabulate"), (ephemeris, "_fill"), (tracking, "nearby"), (space, "nearby")],
    "Samples": [(sensors, "sensor_looks")],
    "Pointing": [
        (ground, "moving_aims"),
        (crosslinks.Crosslinks, "targets"),
        (spots.Spots, "targets"),
        (space.SpaceSource, "_antennas"),
    ],
    "Links": [
        (ground, "sum_uplinks"),
        (glide, "_glide"),
        (space, "sum_downlinks"),
        (space, "list_rays"),
        (telescopes, "sum_rays"),
    ],
    "Counting": [(dynamic.Simulation, "_count")],
}
REST = "Rest"


def shares(scenario):
    """A stage's time leaves out that of any stage within it."""
    seconds, running, since = Counter(), [REST], [time.perf_counter()]

    def settle():
        seconds[running[-1]] -= since[0]
        since[0] = time.perf_counter()
        seconds[running[-1]] += since[0]

    def timed(stage, function):
        def call(*arguments, **keywords):
            settle()
            running.append(stage)
            result = function(*arguments, **keywords)
            settle()
            running.pop()
            return result

        return call

    with ExitStack() as stack:
        for stage, places in STAGES.items():
            for owner, name in places:
                stack.enter_context(mock.patch.object(owner, name, timed(stage, getattr(owner, name))))
        count_links(scenario)
    settle()
    return [seconds[stage] / seconds.total() for stage in (*STAGES, REST)]
