"""What one command is asked to compute."""

import hashlib
import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.metadata import version

import numpy as np

from results.dataset import Details, build_dataset
from results.histogram import Tally
from results.sweeps import Axis
from scenarios.loader import Scenario
from simulator.batch.shards import Shard

MOST_TRIALS = 10_000

_FIRST_CHECK = 8
_GROWTH = 1.15


@dataclass(frozen=True)
class Precision:
    """Trials are added until both ends of every interval are within `within_db` of its level."""

    within_db: float
    most_trials: int = MOST_TRIALS

    def checks(self) -> Iterator[int]:
        """The counts of trials at which to look. They are fixed, so that a resumed run stops where it would have."""
        trials = _FIRST_CHECK
        while trials < self.most_trials:
            yield trials
            trials = math.ceil(trials * _GROWTH)
        yield self.most_trials

    def reached_db(self, tally: Tally, details: Details) -> float:
        """The farthest end from its level, among the rows with samples."""
        result = build_dataset(tally, details)
        level_dbw = np.nan_to_num(result["level_dbw"].values, nan=-np.inf)[..., None]
        ends_dbw = result["interval_dbw"].values
        apart = ~np.isnan(ends_dbw) & (ends_dbw != level_dbw)
        return round(float(np.abs(ends_dbw - np.where(apart, level_dbw, 0))[apart].max(initial=0)), 6)


@dataclass(frozen=True, eq=False)
class Work:
    scenarios: Sequence[Scenario]  # one, or one for each point of the axes
    axes: Sequence[Axis] = ()
    shard: Shard | None = None
    precision: Precision | None = None
    series: bool = False
    command: Sequence[str] = ()  # that would do it again, without its shard and output

    @property
    def run_id(self) -> str:
        """The same for all the parts of one run. A comment in the scenario's own file does not change it."""
        inputs = [(s.resolved_yaml(), list(s.inputs.digests.values())[1:]) for s in self.scenarios]
        about = [version("quietband"), inputs, self.axes, self.series, repr(self.precision)]
        return hashlib.sha256(json.dumps(about).encode()).hexdigest()[:32]

    def span(self, scenario: Scenario) -> range:
        """Its share of the steps, counted across trials."""
        trials = self.precision.most_trials if self.precision else scenario.study.trials
        steps, shard = trials * scenario.study.time.steps, self.shard or Shard(0, 1)
        return range(steps * shard.index // shard.count, steps * (shard.index + 1) // shard.count)
