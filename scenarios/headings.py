"""Which field a column's heading names, and in what unit."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from scenarios import units
from scenarios.coordinates import Coordinate
from scenarios.schema.base import Measure, key_of

# A name under two keys goes to the one that takes its unit: `elevation (m)` is an altitude.
_SYNONYMS = {
    "lat": "latitude site_lat site_latitude station_latitude y",
    "lon": "longitude long lng site_lon site_longitude station_longitude x",
    "elevation": "el elev elevation_angle antenna_elevation",
    "altitude": "alt height antenna_height site_altitude site_height elevation elev site_elevation",
    "azimuth": "az azi bearing azimuth_angle antenna_azimuth",
    "level": "amplitude relative_level",
    "power": "pwr tx_power transmit_power transmitter_power level amplitude",
    "gain": "antenna_gain",
    "geo_longitude": "geo_lon gso_longitude satellite_longitude",
    "angle": "off_axis off_axis_angle offaxis theta phi θ φ",
    "frequency": "freq f",
    "offset": "frequency_offset freq_offset offset_frequency",
    "loss": "attenuation rejection insertion_loss",
}
_LAST_RESORTS = ("x", "y", "f")
_EVERY_UNIT = {unit.lower() for each in units.BY_SUFFIX.values() for unit in each.units} | {"rad", "dbd"}
_ABOUT_DEGREES = re.compile(r"\b(decimal|deg(rees?)?|dd|mm|ss|dms|n s|e w|wgs ?84)\b|[°º]", re.IGNORECASE)
_LABEL = re.compile(
    r"(.* )?(name|id|no|number|index|fid|site|station|label|city|country|notes?|comments?|remarks?|description)|"
)
_PART_OF_COORDINATE = re.compile(
    r"((lat(itude)?|lon(g|gitude)?) ?)(min(utes)?|sec(onds)?|dir(ection)?|hem(i|isphere)?|ref|n ?s|e ?w)"
    r"|n[ /]?s|e[ /]?w|hemisphere"
)


class Heading(NamedTuple):
    field: str
    unit: str
    is_last_resort: bool


def _words(heading: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})|(?=°)", " ", units.typed(heading))
    return re.findall(r"[^-\s_()\[\]/,.:#*]+", spaced)


def read_heading(heading: str, measures: Mapping[str, Measure]) -> Heading | None:
    words = _words(heading[:200])
    for count in range(min(len(words), 3), 0, -1):
        name, rest = "_".join(words[:count]).lower(), " ".join(words[count:]).removeprefix("in ")
        fields = [field for field in measures if key_of(field) == name]
        fields += [field for field in measures if name in _SYNONYMS.get(key_of(field), "").split()]
        found = [Heading(f, read_unit(rest, measures[f].dimension), name in _LAST_RESORTS) for f in fields]
        for each in found:
            if takes(measures[each.field].dimension, each.unit):
                # Capitals throughout hide the difference between mW and MW.
                return each._replace(unit="mw") if each.unit == "MW" and heading.isupper() else each
        # A unit that does not fit is refused with the first number that needs it.
        is_bracketed = len(_words(re.split(r"[(\[]", units.typed(heading))[0])) == count
        if found and not found[0].is_last_resort and (is_bracketed or rest.lower() in _EVERY_UNIT):
            return found[0]
    return None


def read_unit(text: str, dimension: units.Dimension) -> str:
    if dimension.units is units.ANGLE.units:
        text = _ABOUT_DEGREES.sub("", text).strip()
    if isinstance(dimension, Coordinate) and text.lower() in ("north", "south", "east", "west", *"nsew"):
        return "" if text[0].upper() == dimension.hemispheres[0] else text[0].upper()
    if dimension is units.LENGTH:
        text = re.sub(r"(?i)\b(a?msl|asl)\b", "", text).strip()  # above sea level, as every altitude is
    joined = dimension.spelling_of(text.replace(" ", ""))
    return joined if joined in dimension.units else text


def takes(dimension: units.Dimension, unit: str) -> bool:
    negative = dimension.hemispheres[1] if isinstance(dimension, Coordinate) else ""
    return unit in ("", negative, *dimension.units)


def is_label(heading: str) -> bool:
    """Whether it plainly has no bearing on a result."""
    return bool(_LABEL.fullmatch(" ".join(_words(heading)).lower()))


def is_part_of_coordinate(heading: str) -> bool:
    return bool(_PART_OF_COORDINATE.fullmatch(" ".join(_words(heading)).lower()))
