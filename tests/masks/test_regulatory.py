"""Regulatory masks, spurious limits and guard bands, against closed forms and the printed tables."""

import math

import numpy as np
import pytest

from masks.base import Signal
from masks.emission import Band, Emission
from masks.filters import Slope
from masks.guard import Guard
from masks.modulations import Sinc2
from masks.radars import Rsec
from masks.regulatory import (
    EtsiMultipoint,
    EtsiPointToPoint,
    OwnMask,
    Sm1541Fixed,
    Sm1541Fss,
    Sm1541SpaceOperation,
    Utra,
)
from masks.spurious import Appendix3, CategoryB, En301390, Hold, Level, Nothing, WithSpurious

CENTRE = 31e9


def carrier(spectrum, bandwidth, power=0.0, spurious=None, filters=()):
    return Emission(
        Signal(power, CENTRE, bandwidth), WithSpurious(spectrum, spurious) if spurious else spectrum, filters
    )


def watts(emission, low, high):
    return 10 ** (emission.power_dbw(Band(CENTRE + low, CENTRE + high)) / 10)


def dbw_mhz(emission, *offsets_mhz):
    return emission.density_dbw_hz(CENTRE + np.array(offsets_mhz) * 1e6) + 60


def under_lines(places, levels_db):
    """The integral of straight lines in decibels."""
    total = 0
    for width, first, last in zip(np.diff(places), levels_db, levels_db[1:], strict=False):
        start, end = 10 ** (first / 10), 10 ** (last / 10)
        total += width * (start if first == last else (end - start) / math.log(end / start))
    return total


@pytest.mark.parametrize("seed", range(12))
def test_the_satellite_mask_follows_equations_11_and_23(seed):
    rng = np.random.default_rng(seed)
    bandwidth, extra, side = 10 ** rng.uniform(5, 9), rng.choice([0, 8]), rng.choice([-1, 1])
    near, far = rng.uniform(0, 190), rng.uniform(191, 300)
    ends = sorted(side * bandwidth * (0.5 + np.array([near, far]) / 100))
    for extended, end in ((False, min(far, 200)), (True, far)):
        exact = ((near / 50 + 1) ** -3 - (end / 50 + 1) ** -3) / 6 * 10 ** (-extra / 10)
        emission = carrier(Sm1541Fss(extra_db=extra, extended=extended), bandwidth)
        assert watts(emission, *ends) == pytest.approx(exact, rel=1e-6)


def test_the_adjustment_factor_follows_from_62_over_375():
    exact_db = 10 * math.log10(0.005 / 0.99 / (62 / 375))
    assert Sm1541Fss().adjustment_db(Signal(7, CENTRE, 3e6)) == pytest.approx(exact_db)
    assert Sm1541Fss(extra_db=30).adjustment_db(Signal(7, CENTRE, 3e6)) == 0


@pytest.mark.parametrize("kind", [Sm1541Fss, Sm1541Fixed, Sm1541SpaceOperation])
def test_an_adjusted_mask_has_99_percent_in_its_bandwidth(kind):
    emission = carrier(kind(adjusted=True), 2e6, power=13)
    assert watts(emission, -1e6, 1e6) / watts(emission, -9e6, 9e6) == pytest.approx(0.99)


@pytest.mark.parametrize(
    ("mask", "mhz", "levels"),
    [
        (Sm1541SpaceOperation(), (0, 14, 42, 70), (0, 0, -30, -42)),
        (Sm1541Fixed(), (0, 15.4, 33.6, 50.4, 70), (0, 0, -25, -40, -40)),
        (Sm1541Fixed(system="fdma"), (0, 14, 18.2, 42, 42, 70), (0, 0, -25, -25, -40, -40)),
        (
            Sm1541Fixed(system="envelope"),
            (0, 15.4, 33.6, 42, 42, 50.4, 70),
            (0, 0, -25, -25, -32.5, -40, -40),
        ),
        (EtsiPointToPoint(), (0, 11, 19, 25, 45, 70), (1, 1, -23, -23, -45, -45)),
        (EtsiMultipoint(), (0, 11.2, 22.4, 28, 56, 70), (0, 0, -23, -23, -45, -45)),
    ],
)
def test_masks_of_straight_lines_hold_their_closed_form(mask, mhz, levels):
    for first in range(len(mhz) - 1):
        exact = under_lines(mhz[first:], levels[first:]) / 28
        assert watts(carrier(mask, 28e6), mhz[first] * 1e6, 1e9) == pytest.approx(exact, rel=1e-6)


def test_the_3gpp_mask_is_the_higher_of_its_two_levels():
    narrow_db = 10 * math.log10(1000 / 30)
    strong, weak = (dbw_mhz(carrier(Utra(), 5e6, power), 3, -5.5, 8, 12) for power in (0, -40))
    assert strong == pytest.approx([-42.5 + narrow_db, -37, -44, -49])
    assert weak == pytest.approx([-82.5 + narrow_db, -77, -84, -85.8])
    assert dbw_mhz(carrier(Utra(), 5e6, -70), 3) == pytest.approx(-101.1 + narrow_db)


@pytest.mark.parametrize("seed", range(8))
def test_one_mask_is_the_same_in_each_reference(seed):
    rng = np.random.default_rng(seed)
    bandwidth, per, power = 10 ** rng.uniform(6, 8), 10 ** rng.uniform(3, 6), rng.uniform(-30, 30)
    offsets, dbsd = tuple(bandwidth * (0.5 + rng.uniform(0.1, 1, 5).cumsum())), rng.uniform(-90, -5, 5)
    dbc = dbsd + 10 * math.log10(per / bandwidth)
    exact = under_lines(offsets, dbsd) / bandwidth * 10 ** (power / 10)
    for keys in (
        {"reference": "dBsd", "levels_db": tuple(dbsd)},
        {"reference": "dBpp", "levels_db": tuple(dbsd)},
        {"reference": "dBc", "levels_db": tuple(dbc)},
        {"reference": "absolute", "powers_dbw": tuple(dbc + power)},
    ):
        mask = OwnMask(offsets_hz=offsets, per_hz=per, **keys)
        emission = carrier(mask, bandwidth, power)
        assert watts(emission, -2e9, -offsets[0]) == pytest.approx(exact, rel=1e-6)
        assert watts(emission, -bandwidth / 2, bandwidth / 2) == pytest.approx(10 ** (power / 10))
        assert mask.follows_power == (keys["reference"] == "absolute")


def test_a_reference_bandwidth_wider_than_the_carrier_makes_dbsd_dbc():
    mask = OwnMask(offsets_hz=(1e6, 9e6), levels_db=(-30, -30), reference="dBsd", per_hz=1e6)
    assert dbw_mhz(carrier(mask, 1e4), 5) == pytest.approx(-30)


@pytest.mark.parametrize(
    ("limit", "power", "dbw", "per"),
    [
        (Appendix3(service="general"), 10, -43, 1e6),
        (Appendix3(service="general"), 40, -30, 1e6),
        (Appendix3(service="space"), 3, -43, 4e3),
        (Appendix3(service="space"), 30, -30, 4e3),
        (Appendix3(service="radar", per_hz=5e5), 60, 0, 5e5),
        (Appendix3(service="low-power"), -20, -56, 1e6),
        (Level(attenuation_db=60, per_hz=1e5), -7, -67, 1e5),
        (Level(power_dbw=-60, per_hz=1e6), -7, -60, 1e6),
        (Hold(), 5, -35, 10e6),
        (Nothing(), 5, -math.inf, 1),
    ],
)
def test_a_spurious_limit_takes_over_where_the_mask_ends(limit, power, dbw, per):
    exact = 10 ** ((power - 40) / 10) * 5e6 / 10e6 + 10 ** (dbw / 10) * 75e6 / per
    assert watts(carrier(Sm1541Fixed(), 10e6, power, limit), 20e6, 100e6) == pytest.approx(exact)


def test_the_steps_of_tables_9_10_and_9_11():
    def steps(limit, spacing, *mhz):
        return list(dbw_mhz(carrier(EtsiMultipoint(), spacing, 4, limit), *mhz).round(6))

    assert steps(CategoryB(), 7e6, 55, 57, 71, -113) == [-50, -50, -60, -60]
    assert steps(En301390(), 7e6, 55, 57, 111, -113) == [-50, -60, -60, -70]
    assert steps(CategoryB(), 14e6, 36, 113) == [-60, -60]
    assert steps(En301390(), 14e6, 36, 111, 113) == [-60, -60, -70]
    assert steps(En301390(), 56e6, 251, 253) == [-60, -70]
    assert steps(CategoryB(tapered=True), 7e6, (17.5 + 70) / 2, 80) == [-55, -60]


def test_limits_compose_with_modulations_radars_and_filters():
    held = carrier(Sinc2(), 1e6, spurious=Hold(start_hz=3e6))
    assert watts(held, 10e6, 11e6) == pytest.approx(1 / (2 * (3 * math.pi) ** 2))
    radar = carrier(Rsec(b40_hz=10e6), 1e6, spurious=Level(power_dbw=-80, per_hz=1e6))
    assert dbw_mhz(radar, 49, 51) == pytest.approx([-40 - 20 * math.log10(49 / 5), -80])
    filtered = carrier(Sm1541Fss(), 2e6, spurious=CategoryB(), filters=(Slope(slope_db=20),))
    assert dbw_mhz(filtered, 100) == pytest.approx(-100)


def guard_of(emission, low, high):
    band = Band(CENTRE + low, CENTRE + high)
    return Guard(emission, band, lambda each: each.power_dbw(band), band.width_hz)


@pytest.mark.parametrize("seed", range(6))
def test_the_guard_band_inverts_equation_11(seed):
    rng = np.random.default_rng(seed)
    bandwidth, ratio, side = 10 ** rng.uniform(5, 8), rng.uniform(0.01, 1.9), rng.choice([-1, 1])
    limit = 10 * math.log10(((1 + 2 * ratio) ** -3 - 5**-3) / 6)
    guard = guard_of(carrier(Sm1541Fss(), bandwidth), *sorted([side * 1e9, side * 2e9]))
    assert guard.least_hz(limit) == pytest.approx(ratio * bandwidth, rel=1e-5)
    assert guard.least_hz(0) == 0


def test_a_null_between_lobes_is_no_guard_band():
    guard = guard_of(carrier(Sinc2(), 1e6), 1e9, 1e9 + 1e4)
    least = guard.least_hz(-65)
    apart = np.arange(0.5, 300, 0.001)
    failing = apart[np.sinc(apart + 0.005) ** 2 / 100 > 10**-6.5]
    assert least / 1e6 == pytest.approx(failing[-1] - 0.5, abs=0.01)


def test_a_narrow_spur_is_not_stepped_over():
    mask = OwnMask(
        offsets_hz=(1e6, 300e6, 300.1e6, 300.2e6, 400e6),
        levels_db=(-90, -90, -20, -90, -90),
        reference="dBsd",
    )
    assert guard_of(carrier(mask, 2e6), 1e9, 1.001e9).least_hz(-60) == pytest.approx(299.15e6, abs=0.05e6)
