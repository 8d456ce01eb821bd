"""Random draws: a hash of the block, the purpose, the emitter and the step."""

import hashlib
from dataclasses import dataclass

import numpy as np

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True)
class Draws:
    seed: int
    section: str
    name: str

    def uniform(self, purpose, emitter, step=0):
        """Fractions from 0 up to 1, for trial 0. The emitters and steps broadcast."""
        text = "\0".join([str(self.seed), "0", self.section, self.name, purpose])
        state = np.frombuffer(hashlib.sha256(text.encode()).digest()[:8], "<u8")
        for counter in (emitter, step):
            state = mix(state + _GOLDEN * (np.atleast_1d(counter) + 1).astype(np.uint64))
        return (state >> np.uint64(11)) / 2.0**53


def draws_of(scenario, section, name):
    return Draws(scenario.get("seed", 1), section, name)


def mix(z):
    """SplitMix64's finaliser."""
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))
