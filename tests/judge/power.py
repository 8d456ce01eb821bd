"""The second stage: the power that each sample receives from each group."""

import numpy as np

from . import units
from .emitters import GroundGroup
from .gains import LIGHT_KM_S
from .receivers import GroundReceiver, Sensor
from .space import SpaceGroup

_PAIRS_PER_CHUNK = 100_000


def sum_power(scenario, receiver_name, samples):
    """Watts in each sample by group, and the number of sample-antenna pairs in line of sight.

    Under a flux-density criterion, the watts are per m², or per m² and Hz.
    """
    keys = scenario["receivers"][receiver_name]
    on_ground = "sites" in keys
    is_flux, aperture_db = _aperture(scenario)
    receiver = (GroundReceiver if on_ground else Sensor)(scenario, keys, relative_to_peak=is_flux)
    constant_db = aperture_db - 10 * np.log10(4e6 * np.pi) - units.decibels(keys.get("loss", "0 dB"))
    power_w, link_count = {}, 0
    for name, group_keys in scenario["emitters"].items():
        power_w[name] = np.zeros(len(samples))
        in_orbit = "constellation" in group_keys
        if on_ground and not in_orbit:
            continue
        group = (SpaceGroup if in_orbit else GroundGroup)(scenario, name)
        chunk = max(1, _PAIRS_PER_CHUNK // group.pairs_per_sample)
        for first in range(0, len(samples), chunk):
            rows = slice(first, first + chunk)
            part = samples[rows]
            links = group.links(part, receiver)
            received_dbw = links.eirp_dbw - 20 * np.log10(links.distance_km) + receiver.gain_db(part, links)
            power_w[name][rows] = np.bincount(
                links.sample, 10 ** ((received_dbw + constant_db) / 10), len(part)
            )
            link_count += len(links.sample)
    return power_w, link_count


def _aperture(scenario):
    """Whether the result is a flux density, and the decibels from dBW/m² to its unit at 0 dB of gain."""
    criterion = scenario.get("criterion")
    unit = criterion["level"].split()[1] if isinstance(criterion, dict) else "dBW"
    if unit == "dBW/m2":
        return True, 0.0
    if unit == "dBW/m2/Hz":
        return True, -10 * np.log10(units.hertz(criterion["bandwidth"]))
    wavelength_m = 1e3 * LIGHT_KM_S / units.hertz(scenario["frequency"])
    return False, 10 * np.log10(wavelength_m**2 / (4 * np.pi))
