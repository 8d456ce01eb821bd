"""Files of element sets: TLE, and CCSDS OMM as CSV, JSON, XML or KVN. The content tells which."""

import csv
import io
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from xml.parsers import expat

from orbits.clock import parse_utc
from orbits.sgp4_fleet import ElementSet, catalogue_number
from scenarios import units
from scenarios.dates import read_moment
from scenarios.errors import ScenarioError
from scenarios.numerals import DASHES

MAX_SATELLITES = 100_000

_DASHES = str.maketrans(DASHES)
# In the order of ElementSet's fields.
_RANGES = {
    "MEAN_MOTION": (0.01, 20),
    "ECCENTRICITY": (0, 0.9999999),
    "INCLINATION": (0, 180),
    "RA_OF_ASC_NODE": (-360, 360),
    "ARG_OF_PERICENTER": (-360, 360),
    "MEAN_ANOMALY": (-360, 360),
    "BSTAR": (-100, 100),
}
# Any other value means that the numbers are not SGP4's, and would give wrong positions.
_EXPECTED = {
    "MEAN_ELEMENT_THEORY": ("SGP4", "SGP/SGP4", "SDP4", "TLE"),
    "REF_FRAME": ("TEME",),
    "TIME_SYSTEM": ("UTC",),
    "CENTER_NAME": ("EARTH",),
    "EPHEMERIS_TYPE": ("0", "2", "3"),
}
# The columns, from 0, that are blank in each line of a TLE.
_BLANKS = {"1": (1, 8, 17, 32, 43, 52, 61, 63), "2": (1, 7, 16, 25, 33, 42, 51)}
_CSV_HEADING = re.compile("MEAN[_ ]MOTION", re.IGNORECASE)
_TLE_LINE = re.compile(r"[12]\s+[A-Z]?\d{1,5}[A-Z]?\s.{20}")


class _Fault(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


def _keyword(text: str) -> str:
    return "_".join(text.upper().split())


@dataclass
class _Record:
    """One satellite as OMM keywords, with the line of each."""

    line: int
    values: dict[str, tuple[str, int]] = field(default_factory=dict)

    def add(self, key: str, value: str, line: int) -> None:
        key = _keyword(key)
        if key in self.values and (key in _RANGES or key == "EPOCH"):
            raise _Fault(line, f"{key} is repeated; give each satellite a record of its own")
        if value.strip():
            self.values[key] = " ".join(value.split()), line

    def text(self, key: str) -> str:
        return self.values[key][0] if key in self.values else ""

    def required(self, key: str) -> tuple[str, int]:
        if key not in self.values:
            raise _Fault(self.line, f"this element set has no {key}; add it, or export the file again")
        return self.values[key]

    def number(self, key: str) -> float:
        (text, line), (least, most) = self.required(key), _RANGES[key]
        if not re.fullmatch(units.NUMBER, text) or not least <= float(text) <= most:
            raise _Fault(
                line, f"{key} is '{text}'; write a number from {least} to {most}, with a decimal point"
            )
        return float(text)

    def epoch(self) -> datetime:
        text, line = self.required("EPOCH")
        try:
            if by_day := re.fullmatch(r"(\d{4}-\d{3})(T.*)", text):
                return parse_utc(f"{datetime.strptime(by_day[1], '%Y-%j'):%Y-%m-%d}{by_day[2]}")
            # Spreadsheets respell dates without their seconds, in which a satellite flies hundreds of km.
            return read_moment(text) if re.search(r":\d\d:\d\d", text) else parse_utc(text)
        except (ValueError, OverflowError):
            raise _Fault(
                line,
                f"EPOCH is '{text}'; write the year first and keep the seconds, as 2026-01-01T12:00:00.000",
            ) from None

    def element_set(self) -> ElementSet:
        for key, allowed in _EXPECTED.items():
            if key in self.values and self.text(key).upper().removesuffix(".0") not in allowed:
                text, line = self.values[key]
                raise _Fault(line, f"{key} is '{text}'; SGP4 needs element sets made with {allowed[0]}")
        number = catalogue_number(self.text("NORAD_CAT_ID").removesuffix(".0"))
        name = self.text("OBJECT_NAME") or ("" if number else f"the satellite on line {self.line}")
        return ElementSet(name, number, self.epoch(), *map(self.number, _RANGES))


def read_element_sets(text: str, name: str) -> tuple[ElementSet, ...]:
    sets: list[ElementSet] = []
    lines: dict[str, int] = {}
    try:
        for record in _records(text.translate(_DASHES)):
            sets.append(record.element_set())
            if (label := sets[-1].label) in lines:
                raise _Fault(
                    record.line,
                    f"{label} is repeated from line {lines[label]}, and would count twice; "
                    "keep one element set, or give each satellite its own name or number",
                )
            lines[label] = record.line
            if len(sets) > MAX_SATELLITES:
                raise _Fault(record.line, f"over {MAX_SATELLITES:,} satellites; keep those that matter")
    except _Fault as fault:
        raise ScenarioError(f"{name}:{fault.line}: {fault}") from None
    if not sets:
        raise ScenarioError(f"{name}:1: no element sets here; give TLE, or OMM as CSV, JSON, XML or KVN")
    return tuple(sets)


def _records(text: str) -> Iterator[_Record]:
    if text.lstrip().startswith("<"):
        return _xml(text)
    if re.match(r"\s*(\[\s*[{\]]|\{)", text):
        return _json(text)
    if re.search(r"^ *(CCSDS_OMM_VERS|MEAN_MOTION)[ \t]*=", text, re.MULTILINE):
        return _kvn(text)
    return _csv(text) if _CSV_HEADING.search(text) else _tle(text)


def _tle(text: str) -> Iterator[_Record]:
    rows = [(n, line.strip()) for n, line in enumerate(text.split("\n"), start=1)]
    pending: list[tuple[int, str]] = []
    name: tuple[int, str] | None = None
    for n, line in rows:
        if not line or line.startswith("#"):
            continue
        if _TLE_LINE.match(line):
            if line[0] != "12"[len(pending)]:
                raise _Fault(n, f"line {len(pending) + 1} of an element set belongs here; copy both lines")
            _check_tle_line(n, line)
            pending.append((n, line))
        elif pending:
            raise _Fault(n, "line 2 of an element set belongs here; copy both lines, whole")
        elif name:
            raise _Fault(n, "line 1 of an element set belongs here, after the name; give TLE or OMM alone")
        else:
            name = n, line.removeprefix("0 ")
        if len(pending) == 2:
            yield _tle_record(name[1] if name else "", *pending)
            pending, name = [], None
    if last := (pending[0] if pending else name):
        raise _Fault(last[0], "the file ends without a whole element set here; copy both lines of the TLE")


def _check_tle_line(n: int, line: str) -> None:
    if len(line) != 69 or any(line[column] != " " for column in _BLANKS[line[0]]):
        raise _Fault(
            n,
            f"the columns are out of place ({len(line)} characters; a TLE line has 69). Spacing may have "
            "collapsed when it was pasted; copy it again as plain text, or use OMM",
        )
    total = sum(int(c) if c.isdecimal() else c == "-" for c in line[:68]) % 10
    if line[68] != str(total):
        raise _Fault(n, f"the checksum is {line[68]}, but the line adds up to {total}; copy it again")


def _tle_record(name: str, first: tuple[int, str], second: tuple[int, str]) -> _Record:
    (n1, one), (n2, two) = first, second
    if catalogue_number(one[2:7]) != catalogue_number(two[2:7]):
        raise _Fault(n2, f"this line is of satellite {two[2:7]} and the last of {one[2:7]}; pair them again")
    try:
        year, day = int(one[18:20]), float(one[20:32])
    except ValueError:
        year, day = 0, -1
    if not 0 <= day < 367:
        raise _Fault(n1, f"the epoch is '{one[18:32]}'; write the year and its day, as 26001.50000000")
    epoch = datetime(year + (2000 if year < 57 else 1900), 1, 1, tzinfo=UTC) + timedelta(days=day - 1)
    # These two fields leave out their decimal points.
    bstar = f"{one[53]}.{one[54:59].replace(' ', '0')}e{one[59:61].strip() or 0}"
    eccentricity = "." + two[26:33].replace(" ", "0")

    record = _Record(n1)
    keys = "OBJECT_NAME", "NORAD_CAT_ID", "EPOCH", "BSTAR", "EPHEMERIS_TYPE"
    for key, value in zip(keys, (name, one[2:7], epoch.isoformat(), bstar, one[62]), strict=True):
        record.add(key, value, n1)
    values = two[52:63], eccentricity, two[8:16], two[17:25], two[34:42], two[43:51]
    for key, value in zip(_RANGES, values, strict=False):
        record.add(key, value, n2)
    return record


def _csv(text: str) -> Iterator[_Record]:
    lines = text.split("\n")
    above = next(n for n, line in enumerate(lines) if _CSV_HEADING.search(line))
    delimiter = max(",;\t", key=lines[above].count)
    rows = csv.reader(io.StringIO("\n".join(lines[above:])), delimiter=delimiter, skipinitialspace=True)
    try:
        header = next(rows)
        for row in rows:
            if not any(map(str.strip, row)):
                continue
            record = _Record(above + rows.line_num)
            if len(row) != len(header):
                raise _Fault(
                    record.line, f"{len(row)} values under {len(header)} headings; give one for each"
                )
            for key, value in zip(header, row, strict=True):
                has_decimal_comma = delimiter != "," and _keyword(key) in _RANGES
                record.add(key, value.replace(",", ".") if has_decimal_comma else value, record.line)
            yield record
    except csv.Error as error:
        raise _Fault(above + rows.line_num, f"this is not valid CSV: {error}; export it again") from None


def _json(text: str) -> Iterator[_Record]:
    """Objects are decoded one at a time, so that each has its line."""
    decoder, between = json.JSONDecoder(parse_float=str, parse_int=str), re.compile(r"[\s,\[\]]*")
    line, counted, end = 1, 0, 0
    while (gap := between.match(text, end)) and gap.end() < len(text):
        line, counted = line + text.count("\n", counted, gap.end()), gap.end()
        try:
            item, end = decoder.raw_decode(text, counted)
        except json.JSONDecodeError as error:
            raise _Fault(error.lineno, f"this is not valid JSON: {error.msg}; export it again") from None
        except RecursionError:
            item = None
        if not isinstance(item, dict):
            raise _Fault(line, "write a list of flat objects, one for each satellite")
        record = _Record(line)
        for key, value in item.items():
            record.add(key, "" if value is None else str(value), line)
        yield record
    if text.lstrip().startswith("[") and not text.rstrip().endswith("]"):
        raise _Fault(line, "the list is not closed, so the file may be cut short; export it again")


def _kvn(text: str) -> Iterator[_Record]:
    record = None
    for n, line in enumerate(text.split("\n"), start=1):
        key, equals, value = line.strip().partition("=")
        if not key or key.startswith("COMMENT"):
            continue
        if not equals:
            raise _Fault(n, "write KEYWORD = value, or begin the line with COMMENT")
        if record is None or key.strip() == "CCSDS_OMM_VERS":
            if record:
                yield record
            record = _Record(n)
        # A unit may follow a number, in square brackets.
        record.add(key, value.partition("[")[0] if key.strip() in _RANGES else value, n)
    if record:
        yield record


def _xml(text: str) -> Iterator[_Record]:
    parser = expat.ParserCreate("utf-8")
    records: list[_Record] = []
    content: list[str] = []
    body = text.lstrip()
    above = text.count("\n", 0, len(text) - len(body))

    def refuse(*declaration: object) -> None:
        raise _Fault(above + parser.CurrentLineNumber, "an OMM has no DOCTYPE; remove it, or export it again")

    def opened(tag: str, attributes: object) -> None:
        content.clear()
        if tag.rpartition(":")[2] == "segment":
            records.append(_Record(above + parser.CurrentLineNumber))

    def closed(tag: str) -> None:
        if records:
            records[-1].add(tag.rpartition(":")[2], "".join(content), above + parser.CurrentLineNumber)
        content.clear()

    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler = content.append
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise _Fault(above + error.lineno, f"this is not valid XML: {reason}; export it again") from None
    return iter(records)
