"""How one trial's orbits differ from the next one's."""

import math
from dataclasses import dataclass
from typing import Protocol

from orbits.clock import Clock
from orbits.earth import Floats
from orbits.fleet import Extremes, Fleet
from orbits.kepler import KeplerFleet
from scenarios.schema.scenario import DynamicStudy
from simulator.engine.draws import Draws


class Orbiting(Protocol):
    """An orbit or a constellation of the scenario."""

    @property
    def stays(self) -> bool: ...

    def fleet(self, clock: Clock) -> Fleet: ...


@dataclass(frozen=True, eq=False)
class _Later:
    fleet: Fleet
    by_s: float

    def __len__(self) -> int:
        return len(self.fleet)

    @property
    def extremes(self) -> Extremes:
        return self.fleet.extremes

    def positions_km(self, times_s: Floats) -> Floats:
        return self.fleet.positions_km(times_s + self.by_s)

    def states(self, times_s: Floats) -> Floats:
        return self.fleet.states(times_s + self.by_s)


def delay_s(study: DynamicStudy, trial: int) -> float:
    """Real element sets cannot be moved, so with them each trial is the next span of time."""
    return trial * study.time.steps * study.time.step_s if study.element_sets else 0.0


def start_of_s(study: DynamicStudy, trial: int) -> float:
    """UTC at the trial's first step, in seconds from a midnight."""
    return study.clock.seconds_of_day + delay_s(study, trial)


def fleet_for(block: Orbiting, study: DynamicStudy, draws: Draws) -> Fleet:
    fleet = block.fleet(study.clock)
    if delay_s(study, draws.trial):
        return _Later(fleet, delay_s(study, draws.trial))
    if not draws.trial or block.stays:
        return fleet
    assert isinstance(fleet, KeplerFleet)
    node, along = draws.generator("orbit").random(2)
    return fleet.moved(2 * math.pi * node, along * fleet.periods_s.max())
