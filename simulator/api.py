"""The functions that `simulator` exports."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from results.files import check_output
from scenarios import loader
from scenarios.loader import Scenario
from simulator.review import review

if TYPE_CHECKING:
    import xarray


def load(source: str | os.PathLike[str], overrides: Mapping[str, object] | None = None) -> Scenario:
    """Read and check a scenario file, or a bundled scenario by its name.

    `overrides` works as `--set` does: `{"emitters.links.power": "-20 dBW"}`. Raises ScenarioError.
    """
    scenario = loader.load(source, overrides)
    with scenario.blame():
        scenario.inputs.cautions += review(scenario.study)
    return scenario


def run(
    scenario: Scenario | str | os.PathLike[str],
    *,
    output: str | os.PathLike[str] | None = None,
    force: bool = False,
    threads: int | None = None,
    series: bool = False,
) -> "xarray.Dataset":
    """Simulate a scenario and return its result, also writing it to `output` if that is given.

    `series` streams every sample into that file too.
    """
    from simulator.dynamic import simulate

    if threads is not None and threads < 1:
        raise ValueError("threads must be 1 or more, or None for every CPU that the process may use")
    if not isinstance(scenario, Scenario):
        scenario = load(scenario)
    if output is not None:
        check_output(Path(output), force)
    elif series:
        raise ValueError("a series is streamed to a file; give `output` too")
    path = None if output is None else Path(output)
    return simulate(scenario, path, force=force, series=series, threads=threads)
