"""Variants of one scenario: `cases` maps each name to the keys that it changes, and `case` chooses one."""

from collections.abc import Iterator, Mapping
from copy import deepcopy

from scenarios.document import Document
from scenarios.errors import suggest

MAX_CASES = 200


def split_cases(document: Document, overrides: Mapping[str, object]) -> Iterator[tuple[str, Document]]:
    """Each case as a whole scenario, with the overrides last. One without cases is its own only case."""
    about_cases = {key: value for key, value in overrides.items() if key.split(".")[0] in ("case", "cases")}
    for key, value in about_cases.items():
        document.assign(key, value)
    cases, chosen = document.data.pop("cases", None), document.data.pop("case", None)
    if cases is not None and not (isinstance(cases, dict) and 0 < len(cases) <= MAX_CASES):
        raise document.fault(
            ("cases",), f"write up to {MAX_CASES} names, each with its changes: {{high: {{seed: 2}}}}"
        )
    if chosen is not None and str(chosen) not in (cases or {}):
        raise document.fault(("case",), f"there is no case named '{chosen}'; {suggest(chosen, cases or {})}")

    for name in [str(chosen)] if chosen is not None else cases or [""]:
        changes = (cases[name] or {}) if cases else {}
        if not isinstance(changes, dict):
            raise document.fault(
                ("cases", name), "write the keys that this case changes, such as {time.step: 1 s}"
            )
        own = deepcopy(document) if cases else document
        for key, value in changes.items():
            own.put(key, deepcopy(value), document.place_of(("cases", name, key)))
        for key, value in overrides.items():
            if key not in about_cases:
                own.assign(key, deepcopy(value))
        yield name, own
