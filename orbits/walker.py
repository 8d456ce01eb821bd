"""The layout of a Walker constellation."""

import numpy as np

from orbits.earth import Floats


def walker_angles_deg(satellites: int, planes: int, phasing: int, *, star: bool) -> tuple[Floats, Floats]:
    """Each satellite's node and mean anomaly, plane by plane, from those of the first.

    A delta spreads its planes over a whole turn, and a star over half of one.
    """
    plane, slot = np.divmod(np.arange(satellites), satellites // planes)
    return (180.0 if star else 360.0) * plane / planes, 360.0 * (slot * planes + phasing * plane) / satellites
