"""Running a time-stepped study to its result."""

from collections.abc import Callable

import xarray

from results.dataset import build_dataset
from results.histogram import Tally
from scenarios.loader import Scenario
from simulator.engine import runner
from simulator.engine.plan import Plan

Progress = Callable[[float], None]  # takes the share of the run that is done


def count(plan: Plan, threads: int | None = None, progress: Progress | None = None) -> Tally:
    study = plan.study
    tally = Tally(tuple(study.receivers), tuple(study.areas), tuple(study.emitters))
    done, total = 0, study.trials * len(study.receivers) * study.time.steps
    jobs = runner.jobs(plan, range(study.trials))
    for outcome in runner.in_order(runner.perform, jobs, threads or runner.usable_cpus()):
        for area, bins in enumerate(outcome.bins):
            tally.add(outcome.job.receiver, area, bins)
        tally.links += outcome.links
        done += len(outcome.job.piece.steps)
        if progress:
            progress(done / total)
    return tally


def simulate(
    scenario: Scenario, threads: int | None = None, progress: Progress | None = None
) -> xarray.Dataset:
    study = scenario.study
    with scenario.blame():
        plan = Plan(study)
        tally = count(plan, threads, progress)
    first = plan.trial(0)
    return build_dataset(
        tally,
        study.protection,
        title=scenario.title,
        trials=study.trials,
        seed=study.seed,
        scenario_yaml=scenario.resolved_yaml(),
        input_digests=scenario.inputs.digests,
        power_dbw=[source.strongest_dbw for source in first.sources],
        notes=scenario.inputs.cautions,
        empty_reasons={
            (r, a): victim.platform.why_unseen(a)
            for r, victim in enumerate(first.victims)
            for a in range(len(study.areas))
        },
    )
