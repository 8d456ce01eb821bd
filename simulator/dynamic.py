"""Running a time-stepped study to its result."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import xarray

from orbits.fleet import PropagationError
from results.dataset import build_dataset
from results.files import atomic_path, open_result, write_into, write_result
from results.histogram import Tally
from results.series import SeriesWriter, series_writer
from scenarios.errors import ScenarioError
from scenarios.loader import Scenario
from simulator.engine import runner
from simulator.engine.plan import Plan
from simulator.engine.series import columns_of

Progress = Callable[[float], None]  # takes the share of the run that is done


def count(
    plan: Plan,
    threads: int | None = None,
    progress: Progress | None = None,
    series: SeriesWriter | None = None,
) -> Tally:
    study = plan.study
    tally = Tally(tuple(study.receivers), tuple(study.areas), tuple(study.emitters))
    done, total = 0, study.trials * len(study.receivers) * study.time.steps
    perform = partial(runner.perform, with_largest=series is not None)
    for outcome in runner.in_order(
        perform, runner.jobs(plan, range(study.trials)), threads or runner.usable_cpus()
    ):
        for area, bins in enumerate(outcome.bins):
            tally.add(outcome.job.receiver, area, bins)
        tally.links += outcome.links
        if series is not None:
            series.append(columns_of(outcome, study))
        done += len(outcome.job.piece.steps)
        if progress:
            progress(done / total)
    return tally


def simulate(
    scenario: Scenario,
    output: Path | None = None,
    *,
    force: bool = False,
    series: bool = False,
    threads: int | None = None,
    progress: Progress | None = None,
) -> xarray.Dataset:
    plan = Plan(scenario.study)
    try:
        if series and output is not None:
            with atomic_path(output, force) as temporary:
                with series_writer(temporary, scenario.study.protection.cf_unit) as writer:
                    tally = count(plan, threads, progress, writer)
                write_into(temporary, _result(scenario, plan, tally), append=True)
            return open_result(output)
        dataset = _result(scenario, plan, count(plan, threads, progress))
    except PropagationError as error:
        raise ScenarioError(f"{scenario.document.place_of(('time',))}: {error}") from None
    if output is not None:
        write_result(dataset, output, force)
    return dataset


def _result(scenario: Scenario, plan: Plan, tally: Tally) -> xarray.Dataset:
    study, first = scenario.study, plan.first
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
