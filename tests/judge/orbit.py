"""Keplerian orbits, with or without the secular drift from J2."""

import numpy as np

from . import units
from .earth import GEOSTATIONARY_KM, RADIUS_KM, SPIN_RAD_S
from .vectors import vector

MU_KM3_S2 = 398600.4418
J2 = 1.08262668e-3


def propagate(orbit, time_s):
    """Earth-fixed position in km, and the horizontal unit vector along the track in the orbit's plane."""
    if "geo_longitude" in orbit:
        lon = np.full(len(time_s), np.radians(orbit["geo_longitude"]))
        return GEOSTATIONARY_KM * vector(np.cos(lon), np.sin(lon), 0.0), vector(
            -np.sin(lon), np.cos(lon), 0.0
        )
    a = RADIUS_KM + units.km(orbit["altitude"]) if "altitude" in orbit else units.km(orbit["semi_major_axis"])
    e = orbit.get("eccentricity", 0.0)
    inclination, node, perigee, mean_anomaly = (
        np.radians(orbit.get(key, 0.0)) for key in ("inclination", "raan", "arg_perigee", "mean_anomaly")
    )
    sin_i, cos_i = np.sin(inclination), np.cos(inclination)
    n = np.sqrt(MU_KM3_S2 / a**3)
    j2 = {"j2": J2, "kepler": 0.0}[orbit.get("propagator", "j2")]
    q = 1.5 * j2 * (RADIUS_KM / (a * (1 - e**2))) ** 2

    node_longitude = node - (q * n * cos_i + SPIN_RAD_S) * time_s
    perigee = perigee + q * n * (2 - 2.5 * sin_i**2) * time_s
    mean_anomaly = mean_anomaly + n * (1 + q * np.sqrt(1 - e**2) * (1 - 1.5 * sin_i**2)) * time_s

    half = _eccentric_anomaly(mean_anomaly, e) / 2
    true_anomaly = 2 * np.arctan2(np.sqrt(1 + e) * np.sin(half), np.sqrt(1 - e) * np.cos(half))
    radius_km = a * (1 - e * np.cos(2 * half))

    sin_node, cos_node = np.sin(node_longitude), np.cos(node_longitude)
    to_node = vector(cos_node, sin_node, 0.0)
    to_apex = vector(-sin_node * cos_i, cos_node * cos_i, sin_i)
    from_node = (perigee + true_anomaly)[:, None]
    sin_u, cos_u = np.sin(from_node), np.cos(from_node)
    return radius_km[:, None] * (cos_u * to_node + sin_u * to_apex), cos_u * to_apex - sin_u * to_node


def _eccentric_anomaly(mean_anomaly, e):
    if e == 0:
        return mean_anomaly
    mean_anomaly = mean_anomaly % (2 * np.pi)
    # From π, Newton's method converges for every ellipse.
    anomaly = np.full_like(mean_anomaly, np.pi)
    for _ in range(100):
        correction = (anomaly - e * np.sin(anomaly) - mean_anomaly) / (1 - e * np.cos(anomaly))
        anomaly -= correction
        if np.all(np.abs(correction) < 1e-12):
            return anomaly
    raise ArithmeticError(f"Kepler's equation did not converge for eccentricity {e}")
