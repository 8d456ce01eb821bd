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
    series: Annotated[bool, typer.Option("--series", help="Also store every sample.")] = False,
    force: Force = False,
) -> None:
    """Run a scenario, write its result and print the verdict."""
    from results.files import check_output

    scenario = load_and_warn(source, overrides_from(settings) | ({"trials": trials} if trials else {}))
    output = output or Path(f"{scenario.name}.nc")
    check_output(output, force)

    from simulator.dynamic import simulate
    from simulator.engine.jit import is_cold

    if is_cold():
        complain("note", "compiling the kernel for this machine; later runs start at once")
    try:
        with progress_bar() as progress:
            dataset = simulate(
                scenario, output, force=force, series=series, threads=threads, progress=progress
            )
    except KeyboardInterrupt:
        complain("error", "interrupted; no result was written")
        raise typer.Exit(FAILED) from None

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
    study = scenario.study
    print(f"{scenario.title}: valid")
    print(f"criterion  {study.protection}")
    print(f"time       {study.time.steps:,} steps, {study.trials:,} trial(s)")
    for name, shape in study.regions.items():
        print(f"area       {name}: {shape.size_km2:,.0f} km2")
    print(f"receivers  {', '.join(study.receivers)}")
    for name in study.emitters:
        print(f"emitters   {name}: {study.emitter_count(name):,}")
