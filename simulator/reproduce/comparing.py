"""One row for each published value."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from results.findings import Findings
from scenarios.errors import ScenarioError, suggest
from simulator.api import load
from simulator.reproduce.sources import Source, Value, sources
from simulator.studies import findings_of

STATIC_DB = 0.3

Row = dict[str, Any]


def chosen(names: Sequence[str]) -> list[Source]:
    """A name is a scenario, the start of some, or a document."""
    every = sources()

    def is_named(source: Source, name: str) -> bool:
        folder = name.rstrip("/") + "/"
        return name in (source.scenario, source.document) or source.scenario.startswith((folder, f"{name}-"))

    for name in names:
        if not any(is_named(source, name) for source in every):
            remedy = suggest(name, dict.fromkeys(source.scenario for source in every))
            raise ScenarioError(f"{name}: no published study has this name; {remedy}")
    return [source for source in every if not names or any(is_named(source, name) for name in names)]


def is_within(value: Value, computed: float, tolerance: float) -> bool:
    excess = computed - float(value.published)
    return {"equals": abs(excess), "under": excess, "over": -excess}[value.relation] <= tolerance + 1e-9


def row_of(source: Source, value: Value, kind: str, unit: str, computed: float, status: str) -> Row:
    bound = "" if value.relation == "equals" else f", stated as {value.relation} this"
    return {
        "document": source.document,
        "item": value.item,
        "case": value.what + bound,
        "kind": kind,
        "unit": unit,
        "published": float(value.published),
        "computed": float(f"{computed:.7g}") if math.isfinite(computed) else None,
        "status": status,
        "note": value.note,
        "scenario": source.scenario,
    }


def static_rows(source: Source) -> Iterator[Row]:
    scenario, solved = load(source.scenario), dict[str | None, Findings]()
    for value in source.values:
        if value.case not in solved:
            solved[value.case] = findings_of(scenario.cases[value.case] if value.case else scenario)
        line = {line.key: line for line in solved[value.case].lines}[value.figure]
        tolerance = max(value.rounding, STATIC_DB if line.unit.startswith("dB") else 0)
        status = "match" if is_within(value, line.value, tolerance) else "differs"
        yield row_of(source, value, "static", line.unit, line.value, status)
