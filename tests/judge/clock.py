"""The steps of a run."""

import math

import numpy as np

from . import units


def step_seconds(scenario):
    return units.seconds(scenario["time"]["step"])


def step_chunks(scenario, size):
    """Every step of the run, in arrays of at most `size` and at least one."""
    if "start" in scenario["time"]:
        raise NotImplementedError("the judge has no calendar: leave out time.start")
    count = math.ceil(round(units.seconds(scenario["time"]["duration"]) / step_seconds(scenario), 6))
    size = max(1, size)
    return (np.arange(first, min(first + size, count)) for first in range(0, count, size))
