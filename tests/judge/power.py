"""The second stage: the power that each sample receives from each group."""

import numpy as np

from . import units
from .emitters import GroundGroup
from .gains import LIGHT_KM_S, gain_function
from .scans import is_composite
from .vectors import angle_deg, dot

_PAIRS_PER_CHUNK = 100_000


def sum_power(scenario, receiver_name, samples):
    """Watts in each sample by group, and the number of beam-emitter pairs in line of sight."""
    receiver = scenario["receivers"][receiver_name]
    frequency_hz = units.hertz(scenario["frequency"])
    gain_dbi = gain_function(receiver["antenna"], frequency_hz)
    loss_db = units.decibels(receiver.get("loss", "0 dB"))
    power_w, link_count = {}, 0
    for name, keys in scenario["emitters"].items():
        group = GroundGroup(scenario, keys)
        power_w[name] = np.zeros(len(samples))
        chunk = max(1, _PAIRS_PER_CHUNK // len(group))
        for first in range(0, len(samples), chunk):
            rows = slice(first, first + chunk)
            part = samples[rows]
            links = group.links(part)
            free_space_db = 20 * np.log10(4 * np.pi * links.distance_km * frequency_hz / LIGHT_KM_S)
            off_axis_deg = _off_axis_deg(receiver["scan"], part, links)
            received_dbw = links.eirp_dbw - free_space_db + gain_dbi(off_axis_deg) - loss_db
            power_w[name][rows] = np.bincount(links.sample, 10 ** (received_dbw / 10), len(part))
            link_count += len(links.sample)
    return power_w, link_count


def _off_axis_deg(scan, samples, links):
    to_emitter, axis = -links.to_receiver, samples.axis[links.sample]
    if is_composite(scan):
        # The fan is an arc about nadir: swing the axis along it, as far as it goes, toward the emitter.
        right, limit = samples.right[links.sample], np.radians(scan["max_angle"])
        swing = np.clip(np.arctan2(dot(to_emitter, right), dot(to_emitter, axis)), -limit, limit)[:, None]
        axis = np.cos(swing) * axis + np.sin(swing) * right
    return angle_deg(axis, to_emitter)
