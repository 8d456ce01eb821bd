"""Where the antennas of ground emitters point."""

import numpy as np

from .earth import GEOSTATIONARY_KM, local_axes
from .vectors import unit, vector


def ground_pointing(pointing, sites, position_km):
    """A function of (time_s, emitter), each with a row for every link, that gives the antennas' axes."""
    if pointing["type"] not in ("fixed", "geo"):
        raise NotImplementedError(f"the judge has no pointing of type {pointing['type']}")
    axes = np.array([_still_axis(pointing, *pair) for pair in zip(sites, position_km, strict=True)])
    return lambda time_s, emitter: axes[emitter]


def _still_axis(pointing, site, position_km):
    keys = pointing | site
    site_is_fixed = "azimuth" in site or "elevation" in site
    if "geo_longitude" in site or (pointing["type"] == "geo" and not site_is_fixed):
        lon = np.radians(keys.get("geo_longitude", site["lon"]))
        return unit(GEOSTATIONARY_KM * vector(np.cos(lon), np.sin(lon), 0.0) - position_km)
    azimuth, elevation = np.radians([keys.get("azimuth", 0), keys.get("elevation", 0)])
    east, north, up = local_axes(site["lat"], site["lon"])
    return np.cos(elevation) * (np.sin(azimuth) * east + np.cos(azimuth) * north) + np.sin(elevation) * up
