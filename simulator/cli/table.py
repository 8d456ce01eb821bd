"""A result as tables in the terminal."""

from __future__ import annotations

from itertools import groupby
from typing import TYPE_CHECKING, Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from results.summary import criterion_of, summarise

if TYPE_CHECKING:
    import xarray as xr

_HEADINGS = ("Samples", "Level\n{unit}", "Margin\ndB", "Exceeded\n%", "Verdict", "Highest\npower dBW")
_VERDICT_STYLES = {"pass": "bold green", "fail": "bold red"}


def print_summary(dataset: xr.Dataset, console: Console) -> None:
    """Print the title, the criterion, a table for each receiver and area, and the run's notes."""
    summary = summarise(dataset, None)
    criterion = criterion_of(dataset)
    if title := str(dataset.attrs["title"]):
        console.print(_plain(title, "bold"))
    console.print(_plain(f"Criterion {criterion}"))
    if not criterion.confirmed:
        console.print(
            _plain("Check these figures against the Recommendation before relying on them.", "yellow")
        )

    for (receiver, area), grouped in groupby(summary["results"], lambda row: (row["receiver"], row["area"])):
        rows = list(grouped)
        console.print()
        console.print(_plain(f"{receiver} over {area}", "bold"))
        if rows[0]["samples"]:
            # A lone group is its own total.
            console.print(_table(rows[:1] if len(rows) == 2 else rows, criterion.unit))
        else:
            console.print(_plain(f"No samples, so no verdict: {rows[0]['reason']}", "yellow"))

    notes = [f"Note: {note}" for note in summary["notes"]]
    if any(row["max_power_dbw"] is not None for row in summary["results"]):
        notes.insert(0, "Highest power: the limit for a group's strongest emitter, with other groups off.")
    if notes:
        console.print()
    for note in notes:
        console.print(_plain(note))


def _table(rows: list[dict[str, Any]], unit: str) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    # Only names may wrap, so a long one never costs a number its digits.
    table.add_column("Group", overflow="fold")
    for heading in _HEADINGS:
        table.add_column(heading.format(unit=unit), justify="right", no_wrap=True)
    for row in rows:
        table.add_row(
            _plain(row["group"]),
            f"{row['samples']:,}",
            _figure(row["level_dbw"], ".2f", missing="0 W"),
            _figure(row["margin_db"], "+.2f"),
            _figure(row["exceeded_percent"], ".4g"),
            Text(row["verdict"], _VERDICT_STYLES[row["verdict"]]),
            _figure(row["max_power_dbw"], ".2f"),
        )
    return table


def _figure(value: float | None, form: str, missing: str = "-") -> str:
    return missing if value is None else format(value, form)


def _plain(words: str, style: str = "") -> Text:
    """A user's words, read neither as rich markup nor as terminal control codes."""
    return Text("".join(letter if letter.isprintable() else " " for letter in words), style)
