"""From a tally to the result: exceedance curves, levels, margins and verdicts, with their provenance."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike, NDArray

from results.criteria import Criterion
from results.histogram import BINS_PER_DB, Tally
from results.intervals import Mixing, intervals_of
from results.provenance import provenance
from results.ranges import margin_over_range, resolved_over_range
from results.remedies import Relief, guard_bands_hz
from results.summary import criterion_of

_ROW = ("receiver", "area", "group")
_STANDARD_PERCENTS = (50.0, 10.0, 1.0, 0.1, 0.01)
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
    "limiting_percent": ("share of samples at which the margin is least", "percent"),
    "worst_dbw": ("highest sample", _LEVEL),
    "guard_band_hz": (
        "how much farther from the band the carrier must move to close a negative margin",
        "Hz",
    ),
    "power_dbw": ("power of the group's strongest emitter", "dBW"),
    "interval_dbw": (
        "95 % confidence interval of the long-run level; infinite where 0 W or unbounded",
        _LEVEL,
    ),
    "exceeded_interval_percent": (
        "95 % confidence interval of the long-run share above the threshold",
        "percent",
    ),
    "resolved": ("whether the level's interval lies wholly on one side of the threshold", None),
    "trials_needed": ("about how many trials would bound the interval from above; 0 if these do", "1"),
    "reason": ("why there are no samples", None),
}


@dataclass(frozen=True)
class Details:
    """All that a result holds beside its counts."""

    criterion: Criterion
    title: str
    trials: int
    seed: int
    scenario_yaml: str
    input_digests: Mapping[str, str]
    power_dbw: Sequence[float]  # of each group's strongest emitter, without the total
    notes: Sequence[str]
    empty_reasons: Mapping[tuple[int, int], str]  # why a (receiver, area) would have no samples
    mixing: Mixing
    reliefs: Sequence[Relief | None] = ()  # for each group with one carrier
    places: str = "{}"  # JSON for maps: areas' outlines, and the stations of groups and receivers
    input_charts: str = "{}"  # JSON for the plots of antennas and spectra


def threshold_bin(criterion: Criterion) -> int:
    """The highest bin wholly at or below the threshold. Rounding first drops a unit conversion's noise."""
    return math.floor(round(criterion.level_dbw * BINS_PER_DB, 6))


def build_dataset(tally: Tally, details: Details, span: tuple[int, int] | None = None) -> xr.Dataset:
    """Judge a tally against its criterion. A level of 0 W, and what derives from it, is NaN."""
    criterion, power_dbw, seed = details.criterion, details.power_dbw, details.seed
    if len(power_dbw) != len(tally.groups) - 1:
        raise ValueError(f"power_dbw needs {len(tally.groups) - 1} values, one a group, not {len(power_dbw)}")

    first_bin, last_bin = span or tally.span(threshold_bin(criterion))
    threshold = threshold_bin(criterion) - first_bin
    # Division gives the float nearest to each two-decimal value, so that `.sel(level=-166.07)` finds it.
    axis_dbw = np.arange(first_bin, last_bin + 1) / BINS_PER_DB
    counts = tally.counts(first_bin, last_bin)
    samples = counts.sum(axis=-1)
    above = samples[..., None] - counts.cumsum(axis=-1)
    exceedance = 100.0 * above / np.where(samples > 0, samples, np.nan)[..., None]

    level_dbw = _level_dbw(axis_dbw, above, samples, criterion.percent)
    margin_db, limiting_percent = (
        criterion.level_dbw - level_dbw,
        np.full(samples.shape, float(criterion.percent)),
    )
    if criterion.long_term:
        margin_db, limiting_percent = margin_over_range(criterion, axis_dbw, exceedance, level_dbw)
    margin_db = np.round(margin_db, 8) + 0.0  # adding 0.0 turns -0.0 into 0.0
    standard_dbw = [_level_dbw(axis_dbw, above, samples, percent) for percent in _STANDARD_PERCENTS]
    doubt = intervals_of(tally, criterion.percent, threshold_bin(criterion), details.trials, details.mixing)
    low_dbw, high_dbw = np.moveaxis(doubt.level_dbw, -1, 0)
    resolved = (high_dbw <= axis_dbw[threshold]) | (low_dbw > axis_dbw[threshold])
    if criterion.long_term:
        resolved = resolved_over_range(tally, criterion, details.trials, details.mixing)
    reasons = [
        [
            "" if count else details.empty_reasons.get((receiver, area), _DEFAULT_REASON)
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
            "exceeded_percent": (_ROW, exceedance[..., threshold].copy()),
            "verdict": (_ROW, np.select([samples == 0, margin_db < 0], ["no-samples", "fail"], "pass")),
            "levels_dbw": ((*_ROW, "levels_percent"), np.stack(standard_dbw, axis=-1)),
            "max_power_dbw": (_ROW, np.round(np.array([*power_dbw, np.nan]) + margin_db, 8)),
            "limiting_percent": (_ROW, limiting_percent),
            "worst_dbw": (_ROW, _level_dbw(axis_dbw, above, samples, 0)),
            "guard_band_hz": (_ROW, guard_bands_hz(details.reliefs, margin_db)),
            "power_dbw": ("group", np.array([*power_dbw, np.nan])),
            "interval_dbw": ((*_ROW, "end"), doubt.level_dbw),
            "exceeded_interval_percent": ((*_ROW, "end"), doubt.exceeded_percent),
            "resolved": (_ROW, resolved),
            "trials_needed": (_ROW, doubt.trials_needed),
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
            **provenance(details.title, details.scenario_yaml, details.input_digests, details.notes),
            **_criterion_attributes(criterion),
            "trials": details.trials,
            "mixing": json.dumps(details.mixing._asdict()),
            "reliefs": json.dumps(details.reliefs),
            "places": details.places,
            "input_charts": details.input_charts,
            "links": int(tally.links),
            # netCDF has no wider integer.
            "seed": seed if seed.bit_length() < 64 else str(seed),
        },
    )
    for name, (long_name, units) in _MEANINGS.items():
        units = criterion.cf_unit if units == _LEVEL else units
        dataset[name].attrs = {"long_name": long_name} | ({"units": units} if units else {})
    return dataset


def details_of(dataset: xr.Dataset) -> Details:
    attrs = dataset.attrs
    return Details(
        criterion_of(dataset),
        str(attrs["title"]),
        int(attrs["trials"]),
        int(attrs["seed"]),
        str(attrs["scenario"]),
        json.loads(attrs["input_digests"]),
        dataset["power_dbw"].values[:-1].tolist(),
        json.loads(attrs["notes"]),
        {(at[0], at[1]): str(reason) for at, reason in np.ndenumerate(dataset["reason"].values) if reason},
        Mixing(**json.loads(attrs["mixing"])),
        [each and Relief(*each) for each in json.loads(attrs["reliefs"])],
        str(attrs["places"]),
        str(attrs["input_charts"]),
    )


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
        "criterion_long_term": json.dumps(criterion.long_term or []),
        "criterion_for_isotropic": int(criterion.for_isotropic),
        "criterion_ranges_hz": json.dumps(criterion.ranges_hz),
        "criterion_percent": float(criterion.percent),
        "criterion_confirmed": int(criterion.confirmed),
        **area,
    }


def _texts(values: ArrayLike) -> NDArray[np.str_]:
    return np.array(values, dtype=np.str_)
