"""Names of patterns and criteria, written as their Recommendations are cited."""

import re

from antennas.patterns import PATTERNS
from scenarios.units import typed


def key_for(cited: str) -> str:
    """`Rec. ITU-R RS.1029-2` is `rs1029-2`."""
    name = re.sub(r"^(rec(ommendation|\.)? )?(itu[- ]?r[ -]?)?", "", typed(cited).lower())
    return re.sub(r"[ _]", "-", re.sub(r"^([a-z]+)[. -]+(?=\d)", r"\1", name))


def pattern_for(cited: object) -> tuple[object, str | None]:
    """The pattern's own name, if it has one, and a caution if another edition was cited."""
    if not isinstance(cited, str):
        return cited, None
    found = re.fullmatch(r"([a-z]+\d+)-(\d+)(-.*)?", key_for(cited))
    name = found[1] + (found[3] or "") if found else key_for(cited)
    if name not in PATTERNS:
        return cited, None
    source = PATTERNS[name].source
    if found and not source.endswith(f"-{found[2]}"):
        return name, f"the pattern {cited} is computed as in {source}; other editions may differ"
    return name, None
