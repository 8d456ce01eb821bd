"""Columns of numbers from a CSV file, an xlsx workbook or GeoJSON points."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from operator import itemgetter

import numpy as np
from numpy.typing import NDArray

from orbits.earth import Floats
from scenarios import geojson, headings, sheets
from scenarios.columns import CellError, Column, with_decimal_points
from scenarios.errors import Problem, ScenarioError
from scenarios.schema.base import Measure, key_of
from scenarios.sheets import Rows, Sheet
from scenarios.text import ZIP_MARK, Inputs, decode

_ROWS_AT_ONCE = 500
_SUMS = {"total", "totals", "subtotal", "grand total", "sum", "average", "mean"}

# Each is a field, or several of which the first that the table has is read.
Required = Sequence[str | tuple[str, ...]]


@dataclass(frozen=True)
class Table:
    columns: dict[str, Floats]  # NaN in an empty cell
    lines: NDArray[np.int64]
    ignored: list[str]  # the unused headings that might matter
    place: str  # a line's number completes it

    def rising(self, field: str) -> dict[str, tuple[float, ...]]:
        """The points of a curve along this column, which may be listed from either end."""
        step = 1 if self.columns[field][0] <= self.columns[field][-1] else -1
        if (backward := np.diff(self.columns[field]) * step <= 0).any():
            raise Problem(
                "file",
                f"{self.place}{self.lines[backward.argmax() + 1]}: this {key_of(field)} is repeated or out of "
                "order; sort the rows, and remove repeats",
            )
        return {name: tuple(column[::step].tolist()) for name, column in self.columns.items()}


def load_table(inputs: Inputs, source: str, measures: Mapping[str, Measure], required: Required) -> Table:
    """The content tells the kind of file. `book.xlsx#Name` chooses a sheet."""
    chosen = re.fullmatch(r"(.+?\.xls[xm])#(.+)", source, re.IGNORECASE)
    name, title = chosen.groups() if chosen else (source, None)
    data, layout = inputs.read_bytes(name), _Layout(measures, required)
    if data.startswith(ZIP_MARK):
        table = layout.read(sheets.xlsx_sheet(data, name, title, layout.is_header), source)
    else:
        table = read_table(decode(data, name, inputs.cautions), name, measures, required)
    if table.ignored:
        inputs.cautions.append(f"{source}: these columns are not used: {', '.join(table.ignored)}")
    return table


def read_table(text: str, name: str, measures: Mapping[str, Measure], required: Required) -> Table:
    """A unit goes in the heading, as `power (dBm)` or `power_dbm`, or in each cell."""
    layout = _Layout(measures, required)
    if "lat_deg" in measures and (re.match(r'\s*\{\s*["}]', text) or name.lower().endswith("json")):
        return layout.read(geojson.points_sheet(text, name, measures), name)
    return layout.read(sheets.csv_sheet(text, name, layout.is_header), name)


class _Layout:
    def __init__(self, measures: Mapping[str, Measure], required: Required) -> None:
        self.measures = measures
        self.required = [(each,) if isinstance(each, str) else each for each in required]

    def is_header(self, row: list[str]) -> bool:
        fields = {found.field for cell in row if (found := headings.read_heading(cell, self.measures))}
        return all(fields.intersection(choices) for choices in self.required)

    def read(self, sheet: Sheet | None, name: str) -> Table:
        if sheet is None:
            wanted = ",".join(" or ".join(map(key_of, choices)) for choices in self.required)
            raise ScenarioError(f"{name}:1: no row of headings was found; begin the file with: {wanted}")
        titles = [" ".join(heading.split()) for heading in sheet.headings]
        found = self._find(titles, f"{sheet.place}{sheet.header_row}")
        needed = set(chain(*self.required))
        body = _Body(
            sheet, max(at for field, (at, _) in found.items() if field in needed), len(self.required)
        )
        rows = body.rows()
        first = list(islice(rows, 1))
        if first and (own := self._units_in(first[0][1], found)):
            found, first = own, []
        lines, texts = _gather(chain(first, rows), [at for at, _ in found.values()])
        if not len(lines):
            raise ScenarioError(
                f"{sheet.place}{sheet.header_row}: there are no rows under the headings; add some"
            )
        columns = [
            Column(titles[at], unit, self.measures[field], field in needed, text)
            for (field, (at, unit)), text in zip(found.items(), texts, strict=True)
        ]
        try:
            values = [column.numbers() for column in with_decimal_points(columns, sheet.delimiter)]
        except CellError as error:
            raise ScenarioError(f"{sheet.place}{lines[error.row]}: {error}") from None
        used = {at for at, _ in found.values()}
        ignored = [
            title for at, title in enumerate(titles) if at not in used and not headings.is_label(title)
        ]
        ignored += ["one without a heading"] * body.has_unheaded
        return Table(dict(zip(found, values, strict=True)), lines, ignored, sheet.place)

    def _find(self, titles: list[str], place: str) -> dict[str, tuple[int, str]]:
        """Each field's column and unit."""
        read = []
        for at, title in enumerate(titles):
            if "lat_deg" in self.measures and headings.is_part_of_coordinate(title):
                raise ScenarioError(
                    f"{place}: '{title}' holds part of a coordinate; write each whole in one cell, as in 35 12 30 S"
                )
            if heading := headings.read_heading(title, self.measures):
                read.append((at, heading))
        found: dict[str, tuple[int, str]] = {}
        for at, (field, unit, is_last_resort) in sorted(read, key=lambda each: each[1].is_last_resort):
            if field in found and not is_last_resort:
                raise ScenarioError(
                    f"{place}: '{titles[at]}' repeats '{titles[found[field][0]]}'; remove or rename one"
                )
            found.setdefault(field, (at, unit))
        for choices in self.required:
            for field in [field for field in choices if field in found][1:]:
                del found[field]
        return found

    def _units_in(
        self, row: list[str], found: dict[str, tuple[int, str]]
    ) -> dict[str, tuple[int, str]] | None:
        """Units may have a row of their own, under the headings."""
        own, cells = {}, [cell.strip(" ()[]-") for cell in row]
        for field, (at, unit) in found.items():
            dimension = self.measures[field].dimension
            written = headings.read_unit(cells[at], dimension)
            if not headings.takes(dimension, written) or (unit and written and written != unit):
                return None
            own[field] = at, written or unit
        return own if any(cells[at] for at, _ in found.values()) else None


@dataclass
class _Body:
    sheet: Sheet
    last_required: int
    required_count: int
    has_unheaded: bool = False

    def rows(self) -> Rows:
        """Those that hold something, each at least as wide as the headings."""
        header = self.sheet.headings
        width = max(at for at, heading in enumerate(header) if heading.strip()) + 1
        for number, row in self.sheet.rows:
            whole = "".join(row).strip()
            if not whole or row == header or (whole.startswith("# ") and whole == row[0].strip()):
                continue
            if row[0].strip(" :").lower() in _SUMS:
                raise ScenarioError(
                    f"{self.sheet.place}{number}: '{row[0]}' seems to sum up other rows; remove or rename it"
                )
            if len(row) != width:
                self._check_width(number, row, width)
                row += [""] * (width - len(row))
            yield number, row

    def _check_width(self, number: int, row: list[str], width: int) -> None:
        delimiter, beyond = self.sheet.delimiter, "".join(row[width:]).strip()
        is_long = len(row) > len(self.sheet.headings)
        # Unquoted decimal commas push the cells along, and the last of them may be empty.
        may_be_split = delimiter == "," and (
            beyond.lstrip("-").isdecimal()
            or (is_long and width > self.required_count and not re.search(r"\d\.\d", "".join(row)))
        )
        if may_be_split or (delimiter and (len(row) <= self.last_required or (is_long and beyond))):
            raise ScenarioError(
                f"{self.sheet.place}{number}: {len(row)} cells under {width} headings; add what is missing, "
                f"or put quotes round a cell that holds {delimiter!r}"
                + ", such as a number with a decimal comma"
                * may_be_split
            )
        self.has_unheaded |= bool(beyond)


def _gather(rows: Rows, places: list[int]) -> tuple[NDArray[np.int64], list[str]]:
    """The rows' numbers, and the text of these columns with a cell to a line."""
    numbers = [np.empty(0, np.int64)]
    pieces: list[list[str]] = [[] for _ in places]
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        own, cells = zip(*batch, strict=True)
        numbers.append(np.array(own, np.int64))
        for at, piece in zip(places, pieces, strict=True):
            text = "\n".join(map(itemgetter(at), cells))
            if text.count("\n") >= len(batch):
                text = "\n".join(row[at].replace("\n", " ") for row in cells)
            piece.append(text)
    return np.concatenate(numbers), ["\n".join(piece) for piece in pieces]
