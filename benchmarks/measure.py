"""Timing the engine and the plain sum, and weighing a whole process."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

import numpy as np

import simulator
from simulator.dynamic import Simulation
from tests import judge
from tests.spelled_out import spelled_out
from tests.support import engine_samples

REPEATS = 3
PLAIN_SAMPLES = 4000


def best_of(work, repeats=REPEATS):
    """The shortest time of a few, since other load can only add to it, and the last result."""
    times_s = []
    for _ in range(repeats):
        began = time.perf_counter()
        result = work()
        times_s.append(time.perf_counter() - began)
    return min(times_s), result


@dataclass
class Pace:
    seconds: float
    links: int

    @property
    def ns_per_link(self):
        return self.seconds / self.links * 1e9


def engine(source, overrides, threads=1):
    """Everything from the checked scenario to the counts: placing, windows, orbits, the sum, the histogram."""
    scenario = simulator.load(source, overrides)
    seconds, links = best_of(lambda: count_links(scenario, threads))
    return Pace(seconds, links)


def count_links(scenario, threads):
    steps = range(scenario.study.trials * scenario.study.time.steps)
    return sum(
        outcome.links for outcome in Simulation([scenario]).outcomes(steps, 0, threads, with_largest=False)
    )


def plain(source, overrides):
    """The float64 sum alone, on evenly spaced samples, and its worst gap from the engine at a percentile."""
    scenario = simulator.load(source, overrides)
    written = spelled_out(scenario)
    receiver = next(iter(written["receivers"]))
    samples = judge.find_samples(written, receiver)
    chosen = slice(None, None, max(len(samples) // PLAIN_SAMPLES, 1))
    seconds, (by_group, links) = best_of(lambda: judge.sum_power(written, receiver, samples[chosen]))
    theirs, ours = sum(by_group.values()), engine_samples(scenario).power_w[-1, chosen]
    levels = np.array(
        [[judge.level_dbw(watts, p) for p in (50, 10, 1, 0.1, 0.01)] for watts in (theirs, ours)]
    )
    heard = np.isfinite(levels).any(axis=0)
    return Pace(seconds, links), float(np.abs(levels[0, heard] - levels[1, heard]).max())


def plain_trial_s(source):
    """The float64 sum over every sample of one trial, without the time to find those samples."""
    written = spelled_out(simulator.load(source))
    receiver = next(iter(written["receivers"]))
    samples = judge.find_samples(written, receiver)
    return best_of(lambda: judge.sum_power(written, receiver, samples))[0]


def process(source, overrides, *options):
    """Seconds and peak megabytes of `quietband run`."""
    settings = [f"--set={key}={value}" for key, value in overrides.items()]
    with tempfile.TemporaryDirectory() as folder:
        command = ["-m", "simulator.cli", "run", str(source), "-o", f"{folder}/out.nc", *settings, *options]
        # A small parent, because a child's peak starts from that of the process that forked it.
        weigh = (
            "import resource, subprocess, sys, time; began = time.perf_counter();"
            "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
            "print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
        )
        output = subprocess.check_output(
            [sys.executable, "-c", weigh, sys.executable, *command], env=os.environ
        )
    seconds, peak = map(float, output.split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
