"""Counting the samples of a time-stepped study."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from results.dataset import Details
from results.histogram import Tally, bins_of
from scenarios.loader import Scenario
from scenarios.schema.emitters import GroundGroup
from simulator.engine import runner
from simulator.engine.plan import Plan
from simulator.engine.trials import mixing_of


class Simulation:
    """One pass of the engine, counted for scenarios that differ at most in their groups' `power`."""

    def __init__(self, scenarios: Sequence[Scenario]) -> None:
        self.scenarios, self.study = scenarios, scenarios[0].study
        self.plan = Plan(self.study)
        names = tuple(self.study.receivers), tuple(self.study.areas), tuple(self.study.emitters)
        self.tallies = [Tally(*names) for _ in scenarios]
        powers_dbw = np.array(
            [[group.power_dbw or 0 for group in s.study.emitters.values()] for s in scenarios]
        )
        self._raised_db = powers_dbw - powers_dbw[0]
        self._mixing = mixing_of(self.study)

    def outcomes(
        self, span: range, done: int, threads: int | None, with_largest: bool
    ) -> Iterator[runner.Outcome]:
        """Run the jobs of `runner.jobs`, and give each outcome once it is counted."""
        perform = partial(runner.perform, with_largest=with_largest)
        for outcome in runner.in_order(
            perform, runner.jobs(self.plan, span, done), threads or runner.usable_cpus()
        ):
            self._count(outcome)
            yield outcome

    def _count(self, outcome: runner.Outcome) -> None:
        looks, trial, areas = outcome.looks, outcome.job.trial.number, len(self.study.areas)
        span = trial * self._mixing.spans + looks.step * self._mixing.spans // self.study.time.steps
        span = np.repeat(span, np.diff(looks.first_sample))
        for tally, raised_db in zip(self.tallies, self._raised_db, strict=True):
            bins = outcome.bins
            if raised_db.any():
                bins = bins_of(
                    runner.with_total(list(outcome.power_w[:-1] * 10 ** (raised_db[:, None] / 10)))
                )
            for area in range(areas):
                inside = slice(None) if areas == 1 else looks.areas >> area & 1 == 1
                tally.add(outcome.job.receiver, area, bins[:, inside], trial, span[inside])
            tally.links += outcome.links

    def details(self) -> list[Details]:
        first = self.plan.first
        strongest_dbw = np.array([source.strongest_dbw for source in first.sources])
        reasons = {
            (r, a): victim.platform.why_unseen(a)
            for r, victim in enumerate(first.victims)
            for a in range(len(self.study.areas))
        }
        return [
            Details(
                scenario.study.protection,
                scenario.title,
                scenario.study.trials,
                scenario.study.seed,
                scenario.resolved_yaml(),
                scenario.inputs.digests,
                (strongest_dbw + raised_db).tolist(),
                scenario.inputs.cautions,
                reasons,
                self._mixing,
            )
            for scenario, raised_db in zip(self.scenarios, self._raised_db, strict=True)
        ]


def apart_from_power(scenario: Scenario) -> str:
    """Text that is equal for scenarios that one Simulation can serve."""
    written = scenario.study.written()
    for name, group in scenario.study.emitters.items():
        listed = group.origin.listed if isinstance(group, GroundGroup) else None
        if "power" in written["emitters"][name] and (listed is None or np.isnan(listed.power_dbw).all()):
            written["emitters"][name]["power"] = None
    return repr(written)
