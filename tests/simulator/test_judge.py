"""The judge answers to closed forms, so that the kernel can answer to the judge."""

import math

import numpy as np
import pytest
from skyfield.api import wgs84

from simulator.propagation import sm2092_gas
from tests.judge import find_samples, level_dbw, sum_power
from tests.judge.earth import earth_of
from tests.judge.orbit import propagate
from tests.simulator.random_scenarios import WORLD, random_scenario

R_KM = 6378.137
MU_KM3_S2 = 398600.4418
SPIN_RAD_S = 7.2921150e-5
ISOTROPIC = {"pattern": "isotropic"}
SLOPE = {"pattern": "table", "angles": [0, 180], "gains": [0, -180]}  # reads out the angle as a loss
NADIR = {"type": "fixed", "beams": [{"off_nadir": 0, "azimuth": 0}]}


def overhead(scan=NADIR, site=None, sensor_antenna=ISOTROPIC, site_antenna=ISOTROPIC, **keys):
    """One step of a sensor that is 800 km above 0° N, 0° E and heading north, with one 0 dBW emitter."""
    orbit = {"altitude": "800 km", "inclination": 90}
    group = {"sites": [{"lat": 0, "lon": 0} | (site or {})], "power": "1 W", "antenna": site_antenna}
    return {
        "frequency": "23.8 GHz",
        "earth": "sphere",
        "time": {"duration": "1 s", "step": "1 s"},
        "areas": {"world": WORLD},
        "receivers": {"sensor": {"orbit": orbit, "antenna": sensor_antenna, "scan": scan}},
        "emitters": {"group": group | {"pointing": {"type": "fixed"}}},
    } | keys


def received_dbw(scenario):
    power_w, _ = sum_power(scenario, "sensor", find_samples(scenario, "sensor"))
    return level_dbw(power_w["group"], 50)


def central_angle_deg(off_nadir_deg):
    """From the sub-satellite point to the footprint, by the law of sines."""
    return (
        math.degrees(math.asin((R_KM + 800) / R_KM * math.sin(math.radians(off_nadir_deg)))) - off_nadir_deg
    )


def test_an_emitter_at_nadir_suffers_free_space_loss_and_both_stated_losses():
    scenario = overhead(site={"power": "40 dBm", "altitude": "2000 m"})
    scenario["receivers"]["sensor"]["loss"] = "1 dB"
    scenario["emitters"]["group"]["loss"] = "2 dB"
    assert received_dbw(scenario) == pytest.approx(10 - 3 - 92.4478 - 20 * math.log10(23.8 * 798), abs=1e-4)


def test_gas_loss_is_taken_at_the_elevation_of_the_link():
    site = {"lon": central_angle_deg(50)}
    elevation_deg = 90 - 50 - site["lon"]
    gas_db = received_dbw(overhead(site=site)) - received_dbw(overhead(site=site, atmosphere="sm2092"))
    expected_db = sm2092_gas.loss_db(23.8e9, sm2092_gas.zone_of(0.0), np.zeros(1), np.array([elevation_deg]))
    assert gas_db == pytest.approx(expected_db[0])


@pytest.mark.parametrize(
    ("altitude_km", "beyond_deg", "links"), [(0, -0.01, 1), (0, 0.01, 0), (3, -0.01, 1), (3, 0.01, 0)]
)
def test_sight_ends_where_the_path_grazes_the_earth(altitude_km, beyond_deg, links):
    grazing_deg = math.degrees(math.acos(R_KM / (R_KM + 800)) + math.acos(R_KM / (R_KM + altitude_km)))
    scenario = overhead(site={"lon": grazing_deg + beyond_deg, "altitude": f"{altitude_km} km"})
    power_w, counted = sum_power(scenario, "sensor", find_samples(scenario, "sensor"))
    assert counted == links == np.count_nonzero(power_w["group"])


@pytest.mark.parametrize(
    ("site", "off_axis_deg"),
    [
        ({"elevation": 30}, 60),
        ({"geo_longitude": 0}, 0),
        ({"geo_longitude": math.degrees(math.acos(R_KM / 42164.17))}, 90),
        ({"lon": central_angle_deg(50), "azimuth": 270}, 40 - central_angle_deg(50)),
        ({"lat": central_angle_deg(50), "azimuth": 180}, 40 - central_angle_deg(50)),
    ],
)
def test_ground_pointing(site, off_axis_deg):
    lost_db = received_dbw(overhead(site=site)) - received_dbw(overhead(site=site, site_antenna=SLOPE))
    assert lost_db == pytest.approx(off_axis_deg, abs=1e-5)


@pytest.mark.parametrize(
    ("site", "off_axis_deg"),
    [
        ({"lon": central_angle_deg(13)}, 0),
        ({"lon": -central_angle_deg(50)}, 20),
        ({"lat": central_angle_deg(7)}, 7),
    ],
)
def test_a_composite_takes_the_angle_to_its_fan(site, off_axis_deg):
    scan = {"type": "push-broom", "beams": 3, "max_angle": 30, "composite": True}
    lost_db = received_dbw(overhead(scan, site)) - received_dbw(overhead(scan, site, sensor_antenna=SLOPE))
    assert lost_db == pytest.approx(off_axis_deg, abs=1e-5)


def test_a_push_broom_runs_from_left_to_right_and_drops_beams_that_miss_the_earth():
    samples = find_samples(overhead({"type": "push-broom", "beams": 5, "max_angle": 80}), "sensor")
    assert samples.beam.tolist() == [1, 2, 3]
    assert samples.lon_deg == pytest.approx([-central_angle_deg(40), 0, central_angle_deg(40)])


def test_a_cone_turns_from_ahead_to_the_right():
    scan = {"type": "conical", "off_nadir": 40, "rate": "15000 rpm", "phase": -90}
    samples = find_samples(overhead(scan, time={"duration": "3 ms", "step": "1 ms"}), "sensor")
    reach_deg = central_angle_deg(40)
    assert samples.lat_deg == pytest.approx([0, reach_deg, 0], abs=1e-3)
    assert samples.lon_deg == pytest.approx([-reach_deg, 0, reach_deg], abs=1e-3)


def test_calibration_slots_give_no_samples():
    scan = {"type": "cross-track", "positions": 30, "max_angle": 48, "dwell": "200 ms", "period": "8 s"}
    samples = find_samples(overhead(scan, time={"duration": "800 s", "step": "200 ms"}), "sensor")
    assert samples.step.tolist() == [step for step in range(4000) if step % 40 < 30]


def test_an_area_runs_eastward_from_its_west_edge():
    areas = {"near": WORLD | {"west": -10, "east": 10}, "far": WORLD | {"west": 10, "east": -10}}
    samples = find_samples(
        overhead({"type": "push-broom", "beams": 3, "max_angle": 60}, areas=areas), "sensor"
    )
    assert samples.inside["near"].tolist() == [False, True, False]
    assert samples.inside["far"].tolist() == [True, False, True]


def test_wgs84_agrees_with_skyfield():
    earth = earth_of({"earth": "wgs84"})
    assert earth.position_km(52.0, -70.0, 2.5) == pytest.approx(wgs84.latlon(52, -70, 2500).itrs_xyz.km)
    origin_km = wgs84.latlon(45, -60, 900e3).itrs_xyz.km
    ray = wgs84.latlon(52, -70).itrs_xyz.km - origin_km
    assert earth.footprint_deg(origin_km, ray) == pytest.approx((52, -70))


def test_an_ellipse_reaches_the_end_of_its_minor_axis_on_time():
    a, e = 26_000, 0.7
    time_s = (math.pi / 2 - e) * math.sqrt(a**3 / MU_KM3_S2)
    orbit = {"semi_major_axis": f"{a} km", "eccentricity": e, "inclination": 90, "propagator": "kepler"}
    position_km, _ = propagate(orbit | {"raan": math.degrees(SPIN_RAD_S * time_s)}, np.array([time_s]))
    assert position_km[0] == pytest.approx([-a * e, 0, a * math.sqrt(1 - e**2)], abs=1e-6)


def test_a_sun_synchronous_node_follows_the_sun():
    sidereal_day_s = 2 * math.pi / SPIN_RAD_S
    position_km, forward = propagate({"altitude": "705 km", "inclination": 98.2}, np.array([sidereal_day_s]))
    x, y, _ = np.cross(position_km[0], forward[0])
    assert math.degrees(math.atan2(x, -y)) == pytest.approx(360 / 366.2422, abs=0.003)


@pytest.mark.parametrize(("percent", "level"), [(0.01, 99), (1, 98), (29, 70), (29.9, 70), (99, -math.inf)])
def test_the_level_is_the_lowest_that_few_enough_samples_exceed(percent, level):
    power_w = np.append(10 ** (np.arange(1, 100) / 10), 0)
    assert level_dbw(power_w, percent) == pytest.approx(level)


@pytest.mark.parametrize("seed", range(4))
def test_random_scenarios_repeat_and_give_every_receiver_samples_and_links(seed):
    scenario = random_scenario(seed)
    assert scenario == random_scenario(seed)
    for name in scenario["receivers"]:
        samples = find_samples(scenario, name)
        assert len(samples) > 100
        assert sum_power(scenario, name, samples)[1] > 0
