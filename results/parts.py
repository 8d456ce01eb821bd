"""Results that keep their batches, so that they can be added up."""

from collections.abc import Sequence

import xarray as xr

from results.dataset import Details, build_dataset, threshold_bin
from results.histogram import BINS_PER_DB, Tally
from results.sweeps import Axis, stack

_BATCH_DIMENSIONS = ("receiver", "area", "group", "batching", "batch", "coarse_level")
_BATCH_MEANING = {"long_name": "counts at 0.1 dB, in batches of trials and then of time", "units": "1"}


def assemble(
    tallies: Sequence[Tally], details: Sequence[Details], axes: Sequence[Axis] = (), *, is_part: bool = False
) -> xr.Dataset:
    """The result of a run, or of each point of a sweep on one axis of levels."""
    spans = [tally.span(threshold_bin(each.criterion)) for tally, each in zip(tallies, details, strict=True)]
    span = min(first for first, _ in spans), max(last for _, last in spans)
    results = [build_dataset(tally, each, span) for tally, each in zip(tallies, details, strict=True)]
    for result, tally in zip(results, tallies, strict=True) if is_part else ():
        result["batch_counts"] = _BATCH_DIMENSIONS, tally.batches(*span), _BATCH_MEANING
    return stack(results, axes)


def empty_tally(result: xr.Dataset) -> Tally:
    receivers, areas, groups = (result[name].values.tolist() for name in ("receiver", "area", "group"))
    return Tally(receivers, areas, groups[:-1])


def add_part(tally: Tally, part: xr.Dataset) -> None:
    first_bin = round(float(part["level"][0]) * BINS_PER_DB)
    tally.absorb(first_bin, part["counts"].values, part["batch_counts"].values, int(part.attrs["links"]))
