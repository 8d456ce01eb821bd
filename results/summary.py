"""A result's figures as plain Python values, for JSON, tables and captions."""

from __future__ import annotations

import json
import math
from itertools import product
from typing import TYPE_CHECKING, Any

from results.criteria import Criterion

if TYPE_CHECKING:
    import xarray as xr

_FIGURES = ("percent", "threshold_dbw", "level_dbw", "margin_db", "exceeded_percent", "max_power_dbw")


def summarise(dataset: xr.Dataset, output: str | None) -> dict[str, Any]:
    """The object that `run --json` prints. It is strict JSON: a missing figure is None, never NaN."""
    values = {name: variable.values for name, variable in dataset.variables.items()}
    percents = [f"{percent:g}" for percent in values["levels_percent"]]
    rows = []
    for (r, receiver), (a, area), (g, group) in product(
        enumerate(values["receiver"]), enumerate(values["area"]), enumerate(values["group"])
    ):
        row = {
            "receiver": str(receiver),
            "area": str(area),
            "group": str(group),
            "samples": int(values["samples"][r, a, g]),
            **{name: _number(values[name][r, a, g]) for name in _FIGURES},
            "verdict": str(values["verdict"][r, a, g]),
            "levels_dbw": dict(zip(percents, map(_number, values["levels_dbw"][r, a, g]), strict=True)),
        }
        if not row["samples"]:
            row["reason"] = str(values["reason"][r, a])
        rows.append(row)
    return {
        "results": rows,
        "unit": criterion_of(dataset).unit,
        "criterion_confirmed": criterion_of(dataset).confirmed,
        "notes": json.loads(dataset.attrs["notes"]),
        "trials": int(dataset.attrs["trials"]),
        "links": int(dataset.attrs["links"]),
        "output": output,
    }


def criterion_of(dataset: xr.Dataset) -> Criterion:
    """The criterion that a result was judged against."""
    attrs = dataset.attrs
    return Criterion(
        level_dbw=float(attrs["criterion_level_dbw"]),
        bandwidth_hz=float(attrs["criterion_bandwidth_hz"]),
        percent=float(attrs["criterion_percent"]),
        name=str(attrs["criterion_name"]),
        area_km2=float(attrs["criterion_area_km2"]) if "criterion_area_km2" in attrs else None,
        unit=str(attrs["criterion_unit"]),
        confirmed=bool(attrs["criterion_confirmed"]),
    )


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
