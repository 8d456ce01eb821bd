import numpy as np
import pytest
from skyfield.keplerlib import ele_to_vec, propagate

from orbits.earth import MU_KM3_S2, RADIUS_KM, SPIN_RAD_S
from orbits.kepler import KeplerFleet, eccentric_anomaly_rad


@pytest.mark.parametrize("eccentricity", [0.001, 0.0199, 0.3, 0.799, 0.9, 0.97])
def test_keplers_equation_is_solved(eccentricity):
    mean = np.linspace(-np.pi, np.pi, 20001)[:-1]
    anomaly = eccentric_anomaly_rad(mean + 200 * np.pi * (np.abs(mean) < 3), eccentricity)
    assert anomaly - eccentricity * np.sin(anomaly) == pytest.approx(mean, abs=1e-11)


@pytest.mark.parametrize(("axis_km", "eccentricity"), [(7100, 0), (8000, 0.1), (26600, 0.74)])
def test_two_body_motion_is_skyfields(axis_km, eccentricity):
    angles_deg, times_s = (63.4, 40, 270), np.linspace(0, 2e5, 7)
    start = ele_to_vec(axis_km * (1 - eccentricity**2), eccentricity, *np.radians(angles_deg), 0.0, MU_KM3_S2)
    states = KeplerFleet.from_elements(axis_km, eccentricity, *angles_deg, j2=False).states(times_s)[:, 0]
    for theirs, ours in zip(propagate(*start, 0.0, times_s, MU_KM3_S2), np.hsplit(states, 2), strict=True):
        turned = (ours[:, 0] + 1j * ours[:, 1]) * np.exp(1j * SPIN_RAD_S * times_s)
        assert np.array([turned.real, turned.imag, ours[:, 2]]) == pytest.approx(theirs, abs=1e-5)


def test_a_sun_synchronous_node_follows_the_sun():
    aqua = KeplerFleet.from_elements(RADIUS_KM + 705, inclination_deg=98.2)
    assert np.degrees(aqua.node_rad_s + SPIN_RAD_S) * 86400 == pytest.approx(0.986, abs=0.002)


def test_the_perigee_stands_still_at_the_critical_inclination():
    assert KeplerFleet.from_elements(26600, 0.74, 63.4349).perigee_rad_s == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("seed", range(20))
def test_no_orbit_passes_its_own_extremes(seed):
    rng = np.random.default_rng(seed)
    eccentricity = rng.choice([0, rng.uniform(0, 0.9)])
    axis_km = (RADIUS_KM + rng.uniform(100, 3000)) / (1 - eccentricity)
    fleet = KeplerFleet.from_elements(axis_km, eccentricity, rng.uniform(0, 180), *rng.uniform(0, 360, 3))
    path_km, bounds = fleet.positions_km(np.arange(0, fleet.periods_s[0], 5.0))[:, 0], fleet.extremes
    radius_km = np.linalg.norm(path_km, axis=1)
    assert (
        bounds.lowest_radius_km - 1e-6
        <= radius_km.min()
        <= radius_km.max()
        <= bounds.highest_radius_km + 1e-6
    )
    assert np.linalg.norm(np.diff(path_km, axis=0), axis=1).max() <= 5 * bounds.speed_km_s
    assert (
        np.linalg.norm(np.diff(path_km / radius_km[:, None], axis=0), axis=1).max() <= 5 * bounds.turn_rad_s
    )
