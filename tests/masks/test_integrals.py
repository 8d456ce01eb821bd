"""Modulations and filters, against closed forms and scipy's own filter designs."""

import numpy as np
import pytest
from scipy import signal as designs
from scipy.integrate import quad
from scipy.special import sici

from masks.base import Signal
from masks.emission import Band, Emission
from masks.filters import Butterworth, Chebyshev, Slope, Table
from masks.modulations import Flat, RootRaisedCosine, Sinc2

CENTRE = 30e9


def share(spectrum, rate, low, high, filters=(), receiver=()):
    emission = Emission(Signal(0, CENTRE, rate), spectrum, filters)
    return 10 ** (emission.power_dbw(Band(CENTRE + low, CENTRE + high), receiver) / 10)


def sinc2_below(x):
    return sici(2 * np.pi * x)[0] / np.pi - x * np.sinc(x) ** 2


@pytest.mark.parametrize("seed", range(20))
def test_sinc2_follows_the_sine_integral(seed):
    rng = np.random.default_rng(seed)
    rate, low, width = 10 ** rng.uniform(4, 9), rng.uniform(-3e8, 3e8), 10 ** rng.uniform(5, 9)
    exact = sinc2_below((low + width) / rate) - sinc2_below(low / rate)
    assert share(Sinc2(), rate, low, low + width) == pytest.approx(exact, rel=2e-4)


@pytest.mark.parametrize("gap", [2e3, 1e6, 300e6])
def test_a_4_khz_carrier_beside_200_mhz(gap):
    exact = sinc2_below((gap + 200e6) / 4e3) - sinc2_below(gap / 4e3)
    assert share(Sinc2(), 4e3, gap, gap + 200e6) == pytest.approx(exact, rel=1e-5)


@pytest.mark.parametrize("rolloff", [0.01, 0.35, 1])
def test_root_raised_cosine(rolloff):
    spectrum = RootRaisedCosine(rolloff)
    assert share(spectrum, 1e6, -1e9, 2e9) == pytest.approx(1)
    assert share(spectrum, 1e6, 0.5e6, 1e9) == pytest.approx(rolloff * (1 / 4 - 1 / (2 * np.pi)))
    assert share(spectrum, 1e6, (1 + rolloff) * 0.5e6 + 1, 1e9) == 0


@pytest.mark.parametrize("seed", range(10))
def test_the_worst_reference_bandwidth_is_that_of_a_scan(seed):
    rng = np.random.default_rng(seed)
    rate, low, reference = rng.uniform(5e6, 50e6), rng.uniform(-20e6, 100e6), rng.uniform(1e6, 40e6)
    starts = np.linspace(low, low + 200e6 - reference, 100_001)
    scanned = (sinc2_below((starts + reference) / rate) - sinc2_below(starts / rate)).max()
    emission = Emission(Signal(0, CENTRE, rate), Sinc2())
    found = emission.worst_band(Band(CENTRE + low, CENTRE + low + 200e6), reference)[1]
    assert found == pytest.approx(10 * np.log10(scanned), abs=0.05)


@pytest.mark.parametrize("order", [1, 2, 5, 8])
def test_responses_are_those_of_scipy(order):
    ratio = np.geomspace(0.01, 100, 201)
    for ours, theirs in (
        (Butterworth(order=order), designs.butter(order, 1, analog=True, output="zpk")),
        (Chebyshev(order=order, ripple_db=0.5), designs.cheby1(order, 0.5, 1, analog=True, output="zpk")),
    ):
        loss_db = -20 * np.log10(np.abs(designs.freqs_zpk(*theirs, ratio)[1]))
        assert ours.loss_db(-ratio * 5e6, Signal(0, CENTRE, 10e6)) == pytest.approx(loss_db, abs=1e-9)


@pytest.mark.parametrize("order", [2, 6, 30])
def test_a_narrow_receiver_filter_passes_its_noise_bandwidth(order):
    receiver = [Butterworth(order=order, bandwidth_hz=10e3, centre_hz=CENTRE + 133e6)]
    angle = np.pi / (2 * order)
    passed = share(Flat(), 1e9, 50e6, 250e6, receiver=receiver)
    assert passed == pytest.approx(10e3 * angle / np.sin(angle) / 1e9, rel=1e-5)


def test_a_receiver_filter_takes_the_band_as_its_passband():
    passed = share(Flat(), 1e9, 50e6, 250e6, receiver=[Butterworth(order=1)])
    assert passed == pytest.approx(0.2 * np.pi / 4)


def test_a_chebyshev_filter_after_sinc2():
    def density(x):
        return np.sinc(x) ** 2 / (1 + (10**0.1 - 1) * (4 * x**3 - 3 * x) ** 2)

    filters = (Chebyshev(order=3, ripple_db=1, bandwidth_hz=2e6),)
    assert share(Sinc2(), 1e6, 0.2e6, 5e6, filters) == pytest.approx(quad(density, 0.2, 5)[0], rel=1e-6)


def test_a_slope_and_its_rejection():
    assert share(Flat(), 1e9, 1e6, 1e8, (Slope(slope_db=20, bandwidth_hz=2e6),)) == pytest.approx(0.99e-3)
    limited = Slope(slope_db=20, bandwidth_hz=2e6, rejection_db=20)
    assert share(Flat(), 1e9, 1e6, 1e8, (limited,)) == pytest.approx(1.8e-3, rel=1e-3)


def test_a_table_is_straight_in_decibels_and_mirrored():
    exact = (1e6 + 1e3 / np.log(1e20)) / 1e9
    mirrored = Table(offsets_hz=(1e6, 1.001e6), losses_db=(0, 200))
    assert share(Flat(), 1e9, -1e8, 1e8, (mirrored,)) == pytest.approx(2 * exact, rel=1e-9)
    fixed = Table(frequencies_hz=(CENTRE + 1e6, CENTRE + 1.001e6), losses_db=(0, 200))
    assert share(Flat(), 1e9, -1e8, 1e8, (fixed,)) == pytest.approx(0.1 + exact, rel=1e-9)
