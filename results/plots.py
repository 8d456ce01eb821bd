"""Figures of a result. They avoid pyplot, so they need no display and leave no global state."""

from __future__ import annotations

import math
import textwrap
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, NullFormatter

from results.criteria import Criterion
from results.files import OutputError, atomic_path, check_output
from results.summary import criterion_of

if TYPE_CHECKING:
    import xarray as xr

_FORMATS = ("png", "svg", "pdf")
# Okabe and Ito's colours, which colour-blind readers can tell apart. Vermilion is kept for the criterion.
_GROUP_COLOURS = ("#56B4E9", "#E69F00", "#009E73", "#CC79A7", "#0072B2")
_GROUP_DASHES = ("-", "--", "-.", ":")
_TOTAL_STYLE: dict[str, Any] = {"color": "black", "linewidth": 2.8, "zorder": 2}
_CRITERION_STYLE: dict[str, Any] = {"color": "#D55E00", "linewidth": 1.0, "linestyle": "--", "zorder": 4}
_INTERVAL_STYLE: dict[str, Any] = {"color": "#6A3D9A", "linewidth": 1.6, "zorder": 5}
_PANEL_INCHES = (6.4, 4.0)
_CHARACTERS_PER_PANEL = 58
# Near the horizon, gas loss draws a tail hundreds of dB deep, which would flatten the rest of the curve.
_DEPTH_DB = 60.0


def plot_exceedance(dataset: xr.Dataset) -> Figure:
    """Level against the share of samples above it: a panel for each receiver and area."""
    criterion = criterion_of(dataset)
    panels = list(product(range(dataset.sizes["receiver"]), range(dataset.sizes["area"])))
    columns = dataset.sizes["area"] if 1 < dataset.sizes["area"] <= 3 else math.ceil(math.sqrt(len(panels)))
    rows = math.ceil(len(panels) / columns)
    groups = [str(group) for group in dataset["group"].values]
    styles = [*map(_group_style, range(len(groups) - 1)), _TOTAL_STYLE]

    width = _CHARACTERS_PER_PANEL * columns
    title = textwrap.fill(str(dataset.attrs["title"]), width)
    labels = [textwrap.fill(group, 30) for group in groups]
    legend_columns = max(1, min(len(labels) + 2, width // (max(map(len, [*labels, "95 % interval"])) + 5)))
    legend_lines = math.ceil(sum(label.count("\n") + 1 for label in labels) / legend_columns)
    height_inches = _PANEL_INCHES[1] * rows + 0.22 * (title.count("\n") + legend_lines + 4)
    figure = Figure(figsize=(_PANEL_INCHES[0] * columns, height_inches), layout="constrained")
    figure.suptitle(f"{title}\n{textwrap.fill(str(criterion), width + 18)}", fontsize=10.5, parse_math=False)

    for place, (receiver, area) in enumerate(panels, start=1):
        axes = figure.add_subplot(rows, columns, place)
        _draw_panel(axes, dataset.isel(receiver=receiver, area=area), criterion, styles)

    handles = [
        Line2D([], [], **style) for style in (*styles, _CRITERION_STYLE | {"marker": "D"}, _INTERVAL_STYLE)
    ]
    legend = figure.legend(
        handles, ["-"] * len(handles), loc="outside lower center", ncols=legend_columns, frameon=False
    )
    # Named afterwards, because a legend may drop a label that starts with an underscore.
    for text, label in zip(legend.get_texts(), [*labels, "criterion", "95 % interval"], strict=True):
        text.set(text=label, parse_math=False)
    return figure


def check_figure_path(path: str | Path, force: bool = False) -> None:
    """Refuse, before any work is done, a path that `save_figure` would refuse."""
    if _format_of(path) not in _FORMATS:
        raise OutputError(f"{path}: the name of a figure must end in .png, .svg or .pdf")
    check_output(path, force)


def save_figure(figure: Figure, path: str | Path, force: bool = False) -> None:
    """Write a figure atomically, as PNG, SVG or PDF according to the path's ending."""
    check_figure_path(path, force)
    with atomic_path(path, force) as temporary:
        figure.savefig(temporary, format=_format_of(path), dpi=150)


def _format_of(path: str | Path) -> str:
    return Path(path).suffix.lower().removeprefix(".")


def _group_style(index: int) -> dict[str, Any]:
    dash, colour = divmod(index, len(_GROUP_COLOURS))
    linestyle = _GROUP_DASHES[dash % len(_GROUP_DASHES)]
    return {"color": _GROUP_COLOURS[colour], "linestyle": linestyle, "linewidth": 1.3, "zorder": 3}


def _draw_panel(axes: Axes, panel: xr.Dataset, criterion: Criterion, styles: list[dict[str, Any]]) -> None:
    total = panel.isel(group=-1)
    samples, margin_db = int(total["samples"]), float(total["margin_db"])
    outcome = f"{total['verdict'].item()}, {samples:,} samples" if samples else "no samples"
    if samples and not total["resolved"]:
        outcome = outcome.replace(",", " (not settled),", 1)
    if math.isfinite(margin_db):
        outcome += f", margin {margin_db:+.2f} dB"
    name = textwrap.fill(f"{panel['receiver'].item()} over {panel['area'].item()}", _CHARACTERS_PER_PANEL)
    axes.set_title(f"{name}\n{outcome}", fontsize=10, parse_math=False)

    one_sample_percent = 100 / max(samples, 1)
    least_percent = min(one_sample_percent, criterion.percent or 100) / 3
    axes.set(xscale="log", xlim=(least_percent, 100))
    axes.set(xlabel="Samples above the level (%)", ylabel=f"Interference level ({criterion.unit})")
    axes.xaxis.set_major_formatter(FuncFormatter(lambda percent, _: f"{percent:g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.grid(color="0.88", linewidth=0.6)
    axes.set_axisbelow(True)
    axes.axhline(criterion.level_dbw, **_CRITERION_STYLE)
    axes.plot([criterion.percent], [criterion.level_dbw], marker="D", **_CRITERION_STYLE)

    lows_dbw, peaks_dbw = [criterion.level_dbw], [criterion.level_dbw]
    for counts, exceedance, style in zip(
        panel["counts"].values, panel["exceedance"].values, styles, strict=True
    ):
        held = np.flatnonzero(counts[1:]) + 1  # The first bin is 0 W, which has no place on a dB axis.
        if held.size:
            # Each level holds from the share at or above it down to the share above it.
            levels_dbw = panel["level"].values[held]
            percents = np.append(exceedance[held - 1], least_percent)
            axes.plot(percents, np.append(levels_dbw, levels_dbw[-1]), drawstyle="steps-post", **style)
            lows_dbw.append(levels_dbw[0])
            peaks_dbw.append(levels_dbw[-1])
    axes.set_ylim(max(min(lows_dbw), min(peaks_dbw) - _DEPTH_DB) - 5, max(peaks_dbw) + 5)
    _draw_interval(axes, criterion.percent, total["interval_dbw"].values)

    if not samples:
        _write_across(axes, f"No samples: {panel['reason'].item()}")
    elif len(peaks_dbw) == 1:
        _write_across(axes, "Every sample is 0 W")
    else:  # Shade the shares that are smaller than one sample.
        axes.axvspan(least_percent, one_sample_percent, color="0.94", zorder=0)


def _draw_interval(axes: Axes, percent: float, ends_dbw: np.ndarray) -> None:
    """A bar, with an arrowhead at an end that has no bound."""
    if np.isnan(ends_dbw).any() or ends_dbw[1] == -np.inf:
        return
    bottom, top = axes.get_ylim()
    shown_dbw = np.clip(ends_dbw, bottom + 1, top - 1)
    axes.plot([percent] * 2, shown_dbw, **_INTERVAL_STYLE)
    for end_dbw, at_dbw, arrow in zip(ends_dbw, shown_dbw, "v^", strict=True):
        axes.plot(
            percent, at_dbw, marker="_" if end_dbw == at_dbw else arrow, markersize=9, **_INTERVAL_STYLE
        )


def _write_across(axes: Axes, message: str) -> None:
    wrapped = textwrap.fill(message, _CHARACTERS_PER_PANEL)
    axes.text(0.5, 0.75, wrapped, transform=axes.transAxes, ha="center", va="center", parse_math=False)
