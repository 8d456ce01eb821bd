"""Columns of numbers from a CSV file."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from orbits.earth import Floats
from scenarios import units
from scenarios.errors import ScenarioError
from scenarios.schema.base import Measure, key_of

_SYNONYMS = {"latitude": "lat", "longitude": "lon", "long": "lon", "lng": "lon", "alt": "altitude"}
_EVERY_UNIT = {unit.lower() for dimension in units.BY_SUFFIX.values() for unit in dimension.units} | {"ft"}
_TITLE_LINES = 20
_PLAIN_NUMBER = re.compile(units.NUMBER)


@dataclass(frozen=True)
class Table:
    columns: dict[str, Floats]  # NaN in an empty cell
    lines: NDArray[np.int64]
    ignored: list[str]


@dataclass(frozen=True)
class _Column:
    index: int
    heading: str
    unit: str
    measure: Measure

    def read(self, cell: str, decimal_comma: bool) -> float:
        if decimal_comma:
            cell = cell.replace(",", ".")
        if _PLAIN_NUMBER.fullmatch(cell.replace("−", "-")):
            cell = f"{cell} {self.unit}".strip()
        return self.measure.parse(cell)


def read_table(text: str, name: str, measures: Mapping[str, Measure], required: Sequence[str]) -> Table:
    """A unit goes in the heading, as `power (dBm)` or `power_dbm`, or in each cell."""
    delimiter, header_line, headings = _find_header(text, name, measures, required)
    found = _columns(headings, measures, f"{name}:{header_line}")
    values: dict[str, list[float]] = {field: [] for field in found}
    lines = []
    for line, row in _rows(text, name, delimiter):
        if line <= header_line or not any(row):
            continue
        if any(row[len(headings) :]) or len(row) <= max(found[field].index for field in required):
            raise ScenarioError(
                f"{name}:{line}: {len(row)} cells under {len(headings)} headings; "
                f"add what is missing, or put quotes round a cell that holds {delimiter!r}"
            )
        lines.append(line)
        for field, column in found.items():
            cell = row[column.index] if column.index < len(row) else ""
            try:
                if not cell and field in required:
                    raise ValueError("this cell is empty; fill it in, or remove the row")
                values[field].append(column.read(cell, delimiter == ";") if cell else np.nan)
            except ValueError as error:
                raise ScenarioError(f"{name}:{line}: {column.heading}: {error}") from None
    if not lines:
        raise ScenarioError(f"{name}:{header_line}: there are no rows under the headings; add some")
    used = {column.index for column in found.values()}
    return Table(
        {field: np.array(column) for field, column in values.items()},
        np.array(lines),
        [heading for index, heading in enumerate(headings) if heading and index not in used],
    )


def _rows(text: str, name: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    # Strict, because an unclosed quote would otherwise swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for row in reader:
            yield reader.line_num, [cell.strip() for cell in row]
    except csv.Error as error:
        raise ScenarioError(f"{name}:{reader.line_num}: {error}; check that every quote is closed") from None


def _find_header(
    text: str, name: str, measures: Mapping[str, Measure], required: Sequence[str]
) -> tuple[str, int, list[str]]:
    for line, content in enumerate(text.split("\n", _TITLE_LINES)[:_TITLE_LINES], start=1):
        for delimiter in ",;\t":
            row = next(csv.reader([content[:10_000]], delimiter=delimiter, skipinitialspace=True))
            headings = [cell.strip() for cell in row]
            if set(required) <= {_match(heading, measures)[0] for heading in headings}:
                return delimiter, line, headings
    raise ScenarioError(
        f"{name}:1: no row of headings was found; begin the file with: {','.join(map(key_of, required))}"
    )


def _match(heading: str, measures: Mapping[str, Measure]) -> tuple[str | None, str]:
    """The field that a heading names, and the unit that follows the name."""
    words = re.findall(r"[^\s_()\[\]]+", heading)
    bracketed = re.search(r"[(\[]", heading)
    for count in range(len(words), 0, -1):
        key, unit = "_".join(words[:count]).lower(), " ".join(words[count:])
        for field, measure in measures.items():
            if key_of(field) == _SYNONYMS.get(key, key):
                unit = measure.dimension.spelling_of(unit)
                if bracketed or not unit or unit.lower() in _EVERY_UNIT:
                    return field, unit
    return None, ""


def _columns(headings: list[str], measures: Mapping[str, Measure], place: str) -> dict[str, _Column]:
    found: dict[str, _Column] = {}
    for index, heading in enumerate(headings):
        field, unit = _match(heading, measures)
        if field in found:
            raise ScenarioError(
                f"{place}: '{heading}' repeats '{found[field].heading}'; remove or rename one"
            )
        if field is not None:
            found[field] = _Column(index, heading, unit, measures[field])
    return found
