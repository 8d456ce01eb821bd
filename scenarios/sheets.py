"""Rows of text cells, from CSV or from an xlsx workbook."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from itertools import islice, repeat
from typing import Any

from scenarios.errors import ScenarioError, suggest

TITLE_ROWS = 100
MAX_UNPACKED_BYTES = 1 << 30
UNCALCULATED = "=?"  # stands for a formula whose value was not saved

_LINE = re.compile(r".*\n|.+")
_LAST_ROW = 1 << 20

Rows = Iterator[tuple[int, list[str]]]
IsHeader = Callable[[list[str]], bool]


@dataclass(frozen=True)
class Sheet:
    place: str  # a row's number completes it
    delimiter: str  # '' where cells need none
    header_row: int
    headings: list[str]
    rows: Rows  # each with its number


def cell_text(value: object) -> str:
    """A stored number gets a fourth decimal, so that its point is never taken to mark thousands."""
    if isinstance(value, float):
        return repr(value) + "0" * (repr(value)[-4:-3] == ".")
    if isinstance(value, date | time | timedelta):
        return f"the date or time {value}"
    return "" if value is None else str(value)


def csv_sheet(text: str, name: str, is_header: IsHeader) -> Sheet | None:
    declared = re.match(r'"?sep=(.)', text, re.IGNORECASE)
    for number, line in enumerate(islice(_LINE.finditer(text), TITLE_ROWS), start=1):
        for delimiter in declared[1] if declared and declared[1] != '"' else ",;\t|":
            # A heading may be wrapped over several lines.
            start = io.StringIO(text[line.start() : line.start() + 20_000])
            if is_header(next(csv.reader(start, delimiter=delimiter, skipinitialspace=True))):
                rows = _csv_rows(text, line.start(), number, name, delimiter)
                return Sheet(f"{name}:", delimiter, *next(rows), rows)
    return None


def _csv_rows(text: str, start: int, first: int, name: str, delimiter: str) -> Rows:
    padded = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
    lines: Iterator[str] = (line[0] for line in _LINE.finditer(text, start))
    if '" ' in text:
        lines = (padded.sub('"', line) for line in lines)
    # Strict, because an unclosed quote would otherwise swallow the rows after it.
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = first
    try:
        for row in reader:
            yield number, row
            number = first + reader.line_num
    except csv.Error as error:
        raise ScenarioError(f"{name}:{number}: {error}; check that every quote is closed") from None


def xlsx_sheet(data: bytes, name: str, chosen: str | None, is_header: IsHeader) -> Sheet | None:
    """The chosen sheet, or else the only visible one with the headings."""
    book = _Workbook(data, name)
    if chosen is not None and chosen not in book.sheets:
        raise ScenarioError(f"{name}: there is no sheet named '{chosen}'; {suggest(chosen, book.sheets)}")
    visible = [title for title, sheet in book.sheets.items() if sheet.sheet_state == "visible"]
    found = {}
    for title in visible if chosen is None else [chosen]:
        rows = book.rows(title)
        if header := next((row for row in islice(rows, TITLE_ROWS) if is_header(row[1])), None):
            found[title] = Sheet(f"{name}#{title}:", "", *header, rows)
    if len(found) > 1:
        raise ScenarioError(
            f"{name}: the sheets {', '.join(found)} each hold such a table; "
            f"choose one, as in {name}#{next(iter(found))}"
        )
    return next(iter(found.values()), None)


class _Workbook:
    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        try:
            self.archive = zipfile.ZipFile(io.BytesIO(data))
            if sum(part.file_size for part in self.archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ScenarioError(
                    f"{name}: this unpacks to over {MAX_UNPACKED_BYTES >> 20} MiB; save the one sheet as CSV"
                )
            self.sheets = self._open(data_only=True)
            # Programs that write formulas without computing them store 0, and ask for this.
            self.is_stale = bool(
                re.search(rb'fullCalcOnLoad="(1|true)"', self.archive.read("xl/workbook.xml"))
            )
        except ScenarioError:
            raise
        except Exception as error:  # a damaged workbook raises errors of many types
            raise self._damaged(error) from None

    def _damaged(self, error: Exception) -> ScenarioError:
        return ScenarioError(
            f"{self.name}: this is no readable xlsx workbook ({error}); save it as xlsx or CSV"
        )

    def _open(self, data_only: bool) -> dict[str, Any]:
        import openpyxl

        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(self.data), read_only=True, data_only=data_only)
        sheets: dict[str, Any] = {sheet.title: sheet for sheet in book.worksheets}
        for sheet in sheets.values():
            sheet.reset_dimensions()  # some programs understate them, which would cut rows off
        return sheets

    def rows(self, title: str) -> Rows:
        try:
            has_formulas, merged = self._survey(title)
            formulas = self._open(data_only=False)[title].values if has_formulas else repeat(())
            rows = zip(range(1, _LAST_ROW + 1), self.sheets[title].rows, formulas, strict=False)
            spread: dict[int, tuple[int, str]] = {}
            for number, cells, written in rows:
                row = [cell_text(cell.value) for cell in cells]
                for at, (cell, source) in enumerate(zip(cells, written, strict=False)):
                    is_missing = cell.value is None and cell.data_type != "str"
                    if source != cell.value and (is_missing or (self.is_stale and cell.value == 0)):
                        row[at] = UNCALCULATED
                spread = {at: each for at, each in spread.items() if each[0] >= number}
                spread |= {at: (last, row[at]) for at, last in merged.get(number, ()) if at < len(row)}
                for at, (_, text) in spread.items() if any(row) else ():
                    row += [""] * (at + 1 - len(row))
                    row[at] = text
                yield number, row
        except Exception as error:
            raise self._damaged(error) from None

    def _survey(self, title: str) -> tuple[bool, dict[int, list[tuple[int, int]]]]:
        """Whether there are formulas; and by first row, the column and last row of cells merged downward."""
        from openpyxl.utils import column_index_from_string

        xml = self.archive.read(self.sheets[title]._worksheet_path)
        merged: dict[int, list[tuple[int, int]]] = {}
        for column, first, last in re.findall(rb'mergeCell ref="([A-Z]+)(\d+):\1(\d+)"', xml):
            merged.setdefault(int(first), []).append(
                (column_index_from_string(column.decode()) - 1, int(last))
            )
        return bool(re.search(rb"<(\w+:)?f[ >/]", xml)), merged
