"""From a tally to the result: exceedance curves, levels, margins and verdicts, with their provenance."""

import json
import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from importlib import metadata
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike, NDArray

from results.criteria import Criterion
from results.files import FORMAT_VERSION
from results.histogram import BINS_PER_DB, Tally

_ROW = ("receiver", "area", "group")
_STANDARD_PERCENTS = (50.0, 10.0, 1.0, 0.1, 0.01)
_PACKAGES = ("quietband", "numpy", "numba", "scipy", "sgp4", "skyfield", "xarray", "netCDF4")
_DEFAULT_REASON = "no beam met the Earth inside the area"

_LEVEL = "the criterion's unit"

# Each variable's CF long_name and units.
_MEANINGS = {
    "receiver": ("receiver", None),
    "area": ("measurement area", None),
    "group": ("emitter group, or the total of all groups", None),
    "level": ("interference in the reference bandwidth", _LEVEL),
    "levels_percent": ("share of samples that may exceed levels_dbw", "percent"),
    "counts": ("samples in (level - 0.01 dB, level]; the first bin holds the samples of 0 W", "1"),
    "exceedance": ("share of samples above the level", "percent"),
    "samples": ("number of samples", "1"),
    "percent": ("share of samples that may exceed the threshold", "percent"),
    "threshold_dbw": ("protection threshold", _LEVEL),
    "level_dbw": ("lowest level that no more than the criterion's share of samples exceed", _LEVEL),
    "margin_db": ("threshold minus level", "dB"),
    "exceeded_percent": ("share of samples above the threshold", "percent"),
    "verdict": ("pass, fail or no-samples", None),
    "levels_dbw": ("lowest level that no more than levels_percent of the samples exceed", _LEVEL),
    "max_power_dbw": ("power of the group's strongest emitter at which the group alone just passes", "dBW"),
    "reason": ("why there are no samples", None),
}


def build_dataset(
    tally: Tally,
    criterion: Criterion,
    *,
    title: str,
    trials: int,
    seed: int,
    scenario_yaml: str,
    input_digests: Mapping[str, str],
    power_dbw: Sequence[float],
    notes: Sequence[str],
    empty_reasons: Mapping[tuple[int, int], str],
) -> xr.Dataset:
    """Judge a tally against a criterion.

    `power_dbw` is the power of each group's strongest emitter, without the total. `empty_reasons` says
    why a (receiver, area) has no samples. A level of 0 W, and what derives from it, is NaN.
    """
    if len(power_dbw) != len(tally.groups) - 1:
        raise ValueError(f"power_dbw needs {len(tally.groups) - 1} values, one a group, not {len(power_dbw)}")

    # The highest bin wholly at or below the threshold. Rounding first drops a unit conversion's noise.
    threshold_bin = math.floor(round(criterion.level_dbw * BINS_PER_DB, 6))
    first_bin, last_bin = _bin_range(tally, threshold_bin)
    # Division gives the float nearest to each two-decimal value, so that `.sel(level=-166.07)` finds it.
    axis_dbw = np.arange(first_bin, last_bin + 1) / BINS_PER_DB
    counts = tally.counts(first_bin, last_bin)
    samples = counts.sum(axis=-1)
    above = samples[..., None] - counts.cumsum(axis=-1)
    exceedance = 100.0 * above / np.where(samples > 0, samples, np.nan)[..., None]

    level_dbw = _level_dbw(axis_dbw, above, samples, criterion.percent)
    margin_db = np.round(criterion.level_dbw - level_dbw, 8) + 0.0  # adding 0.0 turns -0.0 into 0.0
    standard_dbw = [_level_dbw(axis_dbw, above, samples, percent) for percent in _STANDARD_PERCENTS]
    reasons = [
        [
            "" if count else empty_reasons.get((receiver, area), _DEFAULT_REASON)
            for area, count in enumerate(row)
        ]
        for receiver, row in enumerate(samples[..., -1])
    ]

    dataset = xr.Dataset(
        {
            "exceedance": ((*_ROW, "level"), exceedance),
            "counts": ((*_ROW, "level"), counts),
            "samples": (_ROW, samples),
            "percent": (_ROW, np.full(samples.shape, float(criterion.percent))),
            "threshold_dbw": (_ROW, np.full(samples.shape, float(criterion.level_dbw))),
            "level_dbw": (_ROW, level_dbw),
            "margin_db": (_ROW, margin_db),
            "exceeded_percent": (_ROW, exceedance[..., threshold_bin - first_bin].copy()),
            "verdict": (_ROW, np.select([samples == 0, margin_db < 0], ["no-samples", "fail"], "pass")),
            "levels_dbw": ((*_ROW, "levels_percent"), np.stack(standard_dbw, axis=-1)),
            "max_power_dbw": (_ROW, np.round(np.array([*power_dbw, np.nan]) + margin_db, 8)),
            "reason": (_ROW[:2], _texts(reasons)),
        },
        coords={
            "receiver": _texts(tally.receivers),
            "area": _texts(tally.areas),
            "group": _texts(tally.groups),
            "level": axis_dbw,
            "levels_percent": list(_STANDARD_PERCENTS),
        },
        attrs={
            "Conventions": "CF-1.11",
            "title": title,
            "source": "quietband",
            "format_version": FORMAT_VERSION,
            **_criterion_attributes(criterion),
            "trials": trials,
            "links": int(tally.links),
            # netCDF has no wider integer.
            "seed": seed if seed.bit_length() < 64 else str(seed),
            "scenario": scenario_yaml,
            "input_digests": json.dumps(dict(input_digests)),
            "notes": json.dumps(list(notes)),
            "package_versions": json.dumps({package: _version(package) for package in _PACKAGES}),
        },
    )
    for name, (long_name, units) in _MEANINGS.items():
        units = criterion.cf_unit if units == _LEVEL else units
        dataset[name].attrs = {"long_name": long_name} | ({"units": units} if units else {})
    return dataset


def _bin_range(tally: Tally, threshold_bin: int) -> tuple[int, int]:
    """Whole tens of dB round the samples and the threshold, with a spare first bin for 0 W."""
    held = (threshold_bin, *(tally.occupied or ()))
    ten_db = 10 * BINS_PER_DB
    return (min(held) - 1) // ten_db * ten_db, math.ceil(max(held) / ten_db) * ten_db


def _level_dbw(
    axis_dbw: NDArray[np.floating], above: NDArray[np.int64], samples: NDArray[np.int64], percent: float
) -> NDArray[np.float64]:
    """The lowest level that no more than `percent` of the samples exceed; NaN where that is 0 W."""
    # In floats, 0.57 % of 10,000 samples is 56.99…, which would allow one sample too few.
    share = Fraction(f"{percent:.12g}") / 100
    allowed = np.reshape([math.floor(share * int(count)) for count in samples.flat], samples.shape)
    index = np.argmax(above <= allowed[..., None], axis=-1)
    return np.where(index > 0, axis_dbw[index], np.nan)


def _criterion_attributes(criterion: Criterion) -> dict[str, Any]:
    area = {} if criterion.area_km2 is None else {"criterion_area_km2": float(criterion.area_km2)}
    return {
        "criterion_name": criterion.name,
        "criterion_level_dbw": float(criterion.level_dbw),
        "criterion_bandwidth_hz": float(criterion.bandwidth_hz),
        "criterion_unit": criterion.unit,
        "criterion_percent": float(criterion.percent),
        "criterion_confirmed": int(criterion.confirmed),
        **area,
    }


def _texts(values: ArrayLike) -> NDArray[np.str_]:
    return np.array(values, dtype=np.str_)


def _version(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "not installed"
