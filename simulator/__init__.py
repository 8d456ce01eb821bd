"""quietband's Python API. These names are all that is public.

import simulator

scenario = simulator.load("sm2092/table-11-6", {"time.duration": "4 d"})
result = simulator.run(scenario, output="europe.nc")
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from results.files import open_result
    from scenarios.errors import ScenarioError
    from simulator.api import load, run

__all__ = ["ScenarioError", "load", "open_result", "run"]

_HOMES = {
    "ScenarioError": "scenarios.errors",
    "load": "simulator.api",
    "open_result": "results.files",
    "run": "simulator.api",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that `quietband --help` does not wait for the libraries."""
    if name not in _HOMES:
        raise AttributeError(f"module 'simulator' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
