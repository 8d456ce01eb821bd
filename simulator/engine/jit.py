"""How the engine's functions are compiled, and where the result is kept."""

import hashlib
import os
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])

# These functions never allocate, so they can do without reference counts (`_nrt`),
# whose atomic updates would have threads contend for every shared array.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}


def _candidate_folders() -> Iterator[Path]:
    for variable in ("QUIETBAND_CACHE", "NUMBA_CACHE_DIR"):
        if os.environ.get(variable):
            yield Path(os.environ[variable])
    yield Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "quietband")  # noqa: PTH111


@cache
def cache_folder() -> Path | None:
    """A writable folder for this very source, or None.

    numba notices a change to a function's own file only, not to what it calls; the digest covers all.
    """
    sources = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))
    digest = hashlib.sha256(sources).hexdigest()[:16]
    for parent in _candidate_folders():
        try:
            (parent / digest).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=parent / digest).close()
        except OSError:
            continue
        return parent / digest
    return None


def compiled(function: F) -> F:
    """A function that Python calls. It releases the interpreter's lock, and is cached on disk."""
    folder, theirs = cache_folder(), numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or theirs)
    try:
        return cast(F, numba.njit(cache=folder is not None, **_OPTIONS)(function))
    finally:
        numba.config.CACHE_DIR = theirs


def inlined(function: F) -> F:
    """A function that only compiled code calls."""
    return cast(
        F, numba.njit(forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
    )


def is_cold() -> bool:
    """Whether nothing has been compiled yet for this source."""
    folder = cache_folder()
    return folder is None or not any(folder.rglob("*.nbc"))
