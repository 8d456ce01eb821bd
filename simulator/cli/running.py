"""`run` and `check`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from simulator.cli.common import (
    FAILED,
    Force,
    Json,
    Settings,
    Source,
    complain,
    load_and_warn,
    overrides_from,
    progress_bar,
)


def run(
    source: Source,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The result file. Default: the scenario's name, with .nc."),
    ] = None,
    settings: Settings = None,
    as_json: Json = False,
    threads: Annotated[
        int | None, typer.Option(min=1, help="Default: the CPUs this process may use.")
    ] = None,
    trials: Annotated[int | None, typer.Option(min=1, help="How many trials to pool.")] = None,
    force: Force = False,
) -> None:
    """Run a scenario, write its result and print the verdict."""
    from results.files import check_output, write_result

    scenario = load_and_warn(source, overrides_from(settings) | ({"trials": trials} if trials else {}))
    output = output or Path(f"{scenario.name}.nc")
    check_output(output, force)

    from simulator.dynamic import simulate
    from simulator.engine.jit import is_cold

    if is_cold():
        complain("note", "compiling the kernel for this machine; later runs start at once")
    try:
        with progress_bar() as progress:
            dataset = simulate(scenario, threads, progress)
    except KeyboardInterrupt:
        complain("error", "interrupted; no result was written")
        raise typer.Exit(FAILED) from None
    write_result(dataset, output, force)

    if as_json:
        from results.summary import summarise

        print(json.dumps(summarise(dataset, str(output)), allow_nan=False))
    else:
        from rich.console import Console

        from simulator.cli.table import print_summary

        print_summary(dataset, Console())
        print(f"Wrote {output}")


def check(source: Source, settings: Settings = None) -> None:
    """Check a scenario without running it, and say what it holds."""
    scenario = load_and_warn(source, overrides_from(settings))
    study, criterion = scenario.study, scenario.study.protection
    print(f"{scenario.title}: valid")
    print(
        f"criterion  {criterion.level_dbw:g} dBW in {criterion.bandwidth_hz / 1e6:g} MHz, "
        f"exceeded for at most {criterion.percent:g} %"
    )
    print(f"time       {study.time.steps:,} steps, {study.trials:,} trial(s)")
    for name, shape in study.shapes.items():
        print(f"area       {name}: {shape.size_km2:,.0f} km2")
    for name, sensor in study.receivers.items():
        print(f"receiver   {name}: {sensor.scan.type} scan")
    for name, group in study.emitters.items():
        print(f"emitters   {name}: {group.count(study.shapes):,}")
