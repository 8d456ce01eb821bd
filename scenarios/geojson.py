"""GeoJSON (RFC 7946): points as stations, and polygons as an area."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from orbits.earth import Floats
from orbits.polygons import Polygons
from scenarios.errors import ScenarioError
from scenarios.headings import read_heading
from scenarios.schema.base import Measure
from scenarios.sheets import Sheet, cell_text

MAX_VERTICES = 100_000

_WGS84 = re.compile(r".*(CRS:?84h?|EPSG\W+(\d[\d.]*\W)?(4326|4979))", re.IGNORECASE)
_ROUNDING_DEG = 1e-6
# Long outlines from surveys often have slight, harmless kinks; short ones are typed, and cross by mistake.
_TYPED_VERTICES = 50


class _Shape(NamedTuple):
    feature: int  # from 1
    place: str
    coordinates: Any
    properties: dict[str, Any]


def points_sheet(text: str, name: str, measures: Mapping[str, Measure]) -> Sheet:
    """Properties are columns, except those that repeat the position."""
    shapes = list(_shapes(text, name, "Point"))
    positions = [_position(shape.coordinates, shape.place) for shape in shapes]
    keys = [
        key
        for key in dict.fromkeys(key for shape in shapes for key in shape.properties)
        if not (found := read_heading(key, measures)) or found.field not in ("lat_deg", "lon_deg")
    ]
    # Many programs write a third coordinate of 0 when they have none.
    has_height = any(any(position[2:]) for position in positions)
    has_property = any(
        (found := read_heading(key, measures)) and found.field == "altitude_km" for key in keys
    )
    count = 3 if has_height or not has_property else 2
    rows = (
        (shape.feature, [*map(cell_text, [*[*position, None][:count], *map(shape.properties.get, keys)])])
        for shape, position in zip(shapes, positions, strict=True)
    )
    own = ["longitude", "latitude", "altitude (m)"][:count]
    return Sheet(f"{name}: feature ", "", 1, own + keys, rows)


def read_polygons(text: str, name: str) -> Polygons:
    polygons, vertices = [], 0
    for shape in _shapes(text, name, "Polygon"):
        written = [_listed(ring, shape.place) for ring in _listed(shape.coordinates, shape.place)]
        if (vertices := vertices + sum(map(len, written))) > MAX_VERTICES:
            raise ScenarioError(f"{name}: over {MAX_VERTICES:,} vertices; simplify the outlines")
        polygons.append([_ring(ring, shape.place) for ring in written])
        if len(written) > 1 and Polygons.of(polygons[-1:]).size_km2 <= 0:
            raise ScenarioError(
                f"{shape.place}: the holes are as large as the outline; write the outline first"
            )
    area = Polygons.of(polygons)
    if area.size_km2 < 1e-6:
        raise ScenarioError(f"{name}: the polygons enclose nothing; check their corners")
    return area


def _shapes(text: str, name: str, kind: str) -> Iterator[_Shape]:
    """Every single geometry, each of which must be of this kind."""
    root = _parse(text, name)
    if not isinstance(root, dict) or "type" not in root:
        raise ScenarioError(f"{name}:1: this is not GeoJSON, as it has no `type`; export it as GeoJSON")
    _check_crs(root, name)
    features = _listed(root.get("features"), name) if root["type"] == "FeatureCollection" else [root]
    for number, feature in enumerate(features, start=1):
        place, pending = f"{name}: feature {number}", [feature]
        properties = feature.get("properties") if isinstance(feature, dict) else None
        while pending:
            item = pending.pop()
            if not isinstance(item, dict):
                raise ScenarioError(f"{place}: this has no geometry; give it one, or remove it")
            _check_crs(item, place)
            if (found := item.get("type")) == "Feature":
                pending.append(item.get("geometry"))
            elif found == "GeometryCollection":
                pending += reversed(_listed(item.get("geometries"), place))
            elif found in (kind, f"Multi{kind}"):
                written = item.get("coordinates")
                for each in [written] if found == kind else _listed(written, place):
                    yield _Shape(number, place, each, properties if isinstance(properties, dict) else {})
            else:
                raise ScenarioError(
                    f"{place}: its type is {found}; keep only {kind} and Multi{kind} features"
                )


def _parse(text: str, name: str) -> Any:
    def unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(members := dict(pairs)) < len(pairs):
            key = Counter(key for key, _ in pairs).most_common(1)[0][0]
            raise ScenarioError(f"{name}: '{key}' is repeated within one object; remove one")
        return members

    try:
        return json.loads(text, object_pairs_hook=unrepeated, parse_int=float)
    except json.JSONDecodeError as error:
        raise ScenarioError(
            f"{name}:{error.lineno}: this is not valid JSON: {error.msg}; export it again as GeoJSON"
        ) from None
    except RecursionError:
        raise ScenarioError(f"{name}:1: this is nested too deep; export it again as GeoJSON") from None


def _check_crs(item: dict[str, Any], place: str) -> None:
    crs = item.get("crs")
    if isinstance(crs, dict) and isinstance(about := crs.get("properties"), dict):
        crs = about.get("name") or f"{crs.get('type')}:{str(about.get('code')).removesuffix('.0')}"
    if crs is not None and not _WGS84.fullmatch(str(crs)[:200]):
        raise ScenarioError(f"{place}: its `crs` is {crs}; export it in WGS 84 degrees (EPSG:4326)")


def _listed(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list) or not value:
        raise ScenarioError(f"{place}: a list is empty or missing; fill it in, or export the file again")
    return value


def _position(value: Any, place: str) -> list[float]:
    if not isinstance(value, list) or len(value) < 2 or not all(isinstance(n, float) for n in value[:3]):
        raise ScenarioError(
            f"{place}: {str(value)[:60]} is no position; write numbers, as [longitude, latitude]"
        )
    if not (abs(value[0]) <= 360 and abs(value[1]) <= 90 + _ROUNDING_DEG):
        raise ScenarioError(
            f"{place}: {value[:2]} is out of range; write [longitude, latitude], in WGS 84 degrees"
        )
    return [value[0], min(max(value[1], -90.0), 90.0), *value[2:3]]


def _ring(written: list[Any], place: str) -> Floats:
    ring = np.array([_position(each, place)[:2] for each in written])
    if (ring[0] == ring[-1]).all():
        ring = ring[:-1]
    if len(ring) < 3:
        raise ScenarioError(f"{place}: a ring has under three corners; add more, or remove it")
    ends = np.roll(ring, -1, axis=0)
    span_deg = abs(ends[:, 0] - ring[:, 0])
    is_turn = abs(span_deg - 360) <= _ROUNDING_DEG
    is_ambiguous = (span_deg > 180) & ~is_turn
    # A whole turn that runs through its own ring was meant as a jump from 180 to -180.
    inner = ring[abs(ring[:, 0] - ring[:, 0].min() - 180) < 180 - _ROUNDING_DEG, 1]
    if len(inner):
        is_ambiguous |= (
            is_turn & (inner.min() <= ring[:, 1]) & (ring[:, 1] <= inner.max()) & (abs(ring[:, 1]) < 90)
        )
    if is_ambiguous.any():
        at = is_ambiguous.argmax()
        raise ScenarioError(
            f"{place}: the edge from longitude {ring[at, 0]:g} to {ends[at, 0]:g} is ambiguous, as it could run "
            "either way round the Earth; to cross 180°, cut the polygon there or count on (170 to 190), "
            "and otherwise add a corner along the edge"
        )
    if len(ring) <= _TYPED_VERTICES and _crosses_itself(ring, ends):
        raise ScenarioError(f"{place}: a ring crosses itself; list its corners in order round the outline")
    return ring


def _crosses_itself(starts: Floats, ends: Floats) -> bool:
    along = (ends - starts)[:, None]

    def side(points: Floats) -> Floats:
        offset = points - starts[:, None]
        return np.asarray(along[..., 0] * offset[..., 1] - along[..., 1] * offset[..., 0])

    straddles = side(starts) * side(ends) < -1e-12
    return bool((straddles & straddles.T).any())
