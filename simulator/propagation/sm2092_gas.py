"""Gas loss between the ground and space: Report ITU-R SM.2092, section 2.3.3.1, equations 36 to 68.

The Report fitted P.676's line-by-line loss at the centre of eleven passive bands, for the dry season of
three climate zones. The fits are kept as printed, though they stray from P.676 at high elevations, mostly
low, and some rise again on the way to the zenith (by up to 0.43 dB, at 50.3 GHz).
"""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike, NDArray

MAX_ALTITUDE_KM = 3.0

# A frequency read from "22.21 GHz" can miss the band's edge by a rounding error.
_EDGE_TOLERANCE_HZ = 1e-3


@dataclass(frozen=True)
class Fit:
    """A(h, θ) = horizon_db / Σ terms[i][j] hⁱ θʲ, for altitude h in km and elevation θ in degrees."""

    horizon_db: float
    terms: tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Band:
    """A passive band, with its fits for low, middle and high latitudes."""

    low_hz: float
    high_hz: float
    fits: tuple[Fit, Fit, Fit]

    def __str__(self) -> str:
        return f"{self.low_hz / 1e9:g}-{self.high_hz / 1e9:g} GHz"


# Digits as printed. The Spanish edition has 0⁻⁶ for 10⁻⁶ in equation 66.
# fmt: off
BANDS = (
    # Equations 36 to 38
    Band(1400e6, 1427e6, (
        Fit(1.59, ((1, 0.6294), (0.2258, 0.1220))),
        Fit(1.89, ((1, 0.6813), (0.2828, 0.1580))),
        Fit(2.09, ((1, 0.7106), (0.3057, 0.1718))),
    )),
    # Equations 39 to 41
    Band(1610.6e6, 1613.8e6, (
        Fit(1.63, ((1, 0.6348), (0.2323, 0.1250))),
        Fit(1.95, ((1, 0.6870), (0.2908, 0.1621))),
        Fit(2.16, ((1, 0.7172), (0.3148, 0.1767))),
    )),
    # Equations 42 to 44
    Band(2690e6, 2700e6, (
        Fit(1.78, ((1, 0.6527), (0.2552, 0.1355))),
        Fit(2.11, ((1, 0.7022), (0.3123, 0.1730))),
        Fit(2.33, ((1, 0.7331), (0.3371, 0.1881))),
    )),
    # Equations 45 to 47
    Band(10.6e9, 10.7e9, (
        Fit(3.38, ((1, 0.8346), (0.2690, 0.2738), (0.09948,))),
        Fit(3.00, ((1, 0.7507), (0.3983, 0.2147))),
        Fit(2.97, ((1, 0.7476), (0.3734, 0.2072))),
    )),
    # Equations 48 to 50
    Band(21.2e9, 21.4e9, (
        Fit(39.24, (
            (1, 0.8450, 0.06450, -0.002107, 0.1657e-4),
            (0.2902, 0.3773),
            (0.09362, 0.1667),
            (0.03977,),
        )),
        Fit(17.15, ((1, 0.8101, 0.02691), (0.2374, 0.2727), (0.1157, 0.08487))),
        Fit(9.87, ((1, 0.6239, 0.04358), (0.07017, 0.3633), (0.1166,))),
    )),
    # Equations 51 to 53
    Band(22.21e9, 22.5e9, (
        Fit(47.63, (
            (1, 0.7826, 0.1060, -0.009088, 0.0002975, -0.3991e-5, 0.1853e-7),
            (0.2959, 0.3016),
            (0.06740, 0.1773),
            (0.03795,),
        )),
        Fit(20.26, ((1, 0.7215, 0.05983, -0.001961, 0.1555e-4), (0.2047, 0.2338), (0.1088, 0.08897))),
        Fit(11.48, ((1, 0.6065, 0.04355), (0.05653, 0.3470), (0.1096,))),
    )),
    # Equations 54 to 56
    Band(23.6e9, 24.0e9, (
        Fit(41.78, (
            (1, 0.8705, 0.06699, -0.002203, 0.1743e-4),
            (0.3132, 0.4079),
            (0.09824, 0.1906),
            (0.04830,),
        )),
        Fit(18.42, ((1, 0.8311, 0.02870), (0.2517, 0.2995), (0.1330, 0.09409))),
        Fit(10.73, ((1, 0.6427, 0.04402), (0.08210, 0.3840), (0.1273,))),
    )),
    # Equations 57 to 59
    Band(31.3e9, 31.5e9, (
        Fit(19.52, ((1, 0.9294, 0.02495), (0.3409, 0.4368), (0.1938, 0.07732))),
        Fit(11.89, ((1, 0.8124, 0.01982), (0.2738, 0.3876), (0.1181,))),
        Fit(9.70, ((1, 0.8149), (0.2388, 0.2699), (0.08830,))),
    )),
    # Equations 60 to 62
    Band(42.5e9, 43.5e9, (
        Fit(33.54, ((1, 0.7690, 0.04472, -0.001416, 0.1072e-4), (0.2675, 0.3897), (0.1253,))),
        Fit(26.58, ((1, 0.6859, 0.04579, -0.001451, 0.1108e-4), (0.2418, 0.3068), (0.07381,))),
        Fit(25.01, ((1, 0.6552, 0.04585, -0.001450, 0.1109e-4), (0.2219, 0.2734), (0.06186,))),
    )),
    # Equations 63 to 65
    Band(50.2e9, 50.4e9, (
        Fit(91.86, (
            (1, 0.65929, 0.055368, -0.0039239, 0.00011109, -0.13407e-5, 0.57041e-8),
            (0.24505, 0.18790, 0.0016855),
            (0.055349, 0.026631),
        )),
        Fit(90.25, (
            (1, 0.64981, 0.059840, -0.0043911, 0.00012737, -0.15609e-5, 0.67150e-8),
            (0.23568, 0.17708, 0.0022801),
            (0.052633, 0.033709),
        )),
        Fit(93.17, (
            (1, 0.65343, 0.061286, -0.0045343, 0.00013177, -0.16120e-5, 0.69120e-8),
            (0.24860, 0.16341, 0.0027123),
            (0.047282, 0.035113),
        )),
    )),
    # Equations 66 to 68
    Band(52.6e9, 52.8e9, (
        Fit(243.6, (
            (1, 0.61184, 0.035912, -0.0018265, 0.40052e-4, -0.41231e-6, 0.15890e-8),
            (0.16591, 0.16486, 0.0016442, -0.26154e-4),
            (0.045789, 0.022061),
        )),
        Fit(243.8, (
            (1, 0.63597, 0.037426, -0.0019080, 0.41762e-4, -0.42823e-6, 0.16431e-8),
            (0.17376, 0.18234, 0.0018276, -0.29487e-4),
            (0.053692, 0.028670),
        )),
        Fit(249.9, (
            (1, 0.64303, 0.038850, -0.0019901, 0.43669e-4, -0.44802e-6, 0.17189e-8),
            (0.18620, 0.18810, 0.0019179, -0.31541e-4),
            (0.052809, 0.030444),
        )),
    )),
)
# fmt: on


def band_at(frequency_hz: float) -> Band:
    """The band that holds this frequency, edges included."""
    for band in BANDS:
        if band.low_hz - _EDGE_TOLERANCE_HZ <= frequency_hz <= band.high_hz + _EDGE_TOLERANCE_HZ:
            return band
    raise ValueError(
        f"SM.2092 gives no gas loss at {frequency_hz / 1e9:.10g} GHz; "
        f"use a frequency in one of its bands: {', '.join(map(str, BANDS))}"
    )


def zone_of(lat_deg: ArrayLike) -> NDArray[np.intp]:
    """The climate zone: 0 under 22.5° from the equator, 1 under 45°, and 2 from there to the pole."""
    return np.digitize(np.abs(_within("latitude", lat_deg, -90, 90, "°")), (22.5, 45.0))


def loss_db(
    frequency_hz: float, zone: int, altitude_km: ArrayLike, elevation_deg: ArrayLike
) -> NDArray[np.float64]:
    """One-way loss for a station at this height above sea level. The two arrays broadcast."""
    if zone not in (0, 1, 2):
        raise ValueError(f"there is no climate zone {zone}; use 0, 1 or 2, for low, middle or high latitudes")
    fit = band_at(frequency_hz).fits[zone]
    altitude = _within("altitude", altitude_km, 0, MAX_ALTITUDE_KM, " km")
    elevation = _within("elevation", elevation_deg, 0, 90, "°")
    divisor = sum(altitude**power * polyval(elevation, row) for power, row in enumerate(fit.terms))
    return np.asarray(fit.horizon_db / divisor, dtype=np.float64)


def _within(name: str, values: ArrayLike, low: float, high: float, unit: str) -> NDArray[np.float64]:
    array = np.asarray(values, dtype=np.float64)
    outside = array[~((array >= low) & (array <= high))]
    if outside.size:
        raise ValueError(
            f"SM.2092's gas loss needs the {name} from {low:g} to {high:g}{unit}, not {outside[0]}{unit}"
        )
    return array
