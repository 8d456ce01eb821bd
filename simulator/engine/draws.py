"""Random numbers that depend on what they are for, never on the order in which they are asked for."""

import hashlib

import numpy as np


def key_for(seed: int, trial: int, *purpose: str) -> int:
    """Keyed by name, so that adding a group leaves the others' draws alone."""
    digest = hashlib.sha256("\0".join([str(seed), str(trial), *purpose]).encode()).digest()
    return int.from_bytes(digest[:8], "little")


def generator(seed: int, trial: int, *purpose: str) -> np.random.Generator:
    return np.random.Generator(np.random.PCG64(key_for(seed, trial, *purpose)))
