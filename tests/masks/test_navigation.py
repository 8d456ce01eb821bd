"""Navigation spectra and C/A codes, against published values and sums in the time domain."""

import math

import numpy as np
import pytest
from scipy.special import sici

from masks.base import Filter, Signal, decibels
from masks.navigation import Boc, Bpsk, FrontEnd, Mboc, Transmission
from masks.short_codes import PRNS, Separations, ShortCode, chips

RATE = 1.023e6
ANY = Signal(0, 0, math.nan)
# The first ten chips of PRN 1 to 32: IS-GPS-200.
OCTAL = (
    "1440 1620 1710 1744 1133 1455 1131 1454 1626 1504 1642 1750 1764 1772 1775 1776 "
    "1156 1467 1633 1715 1746 1763 1063 1706 1743 1761 1770 1774 1127 1453 1625 1712"
)


def boc(m, n, phasing="sine"):
    return Boc(subcarrier_hz=m * RATE, chip_rate_hz=n * RATE, phasing=phasing)


def front(bandwidth_hz):
    return FrontEnd(Signal(0, 1575.42e6, bandwidth_hz))


@pytest.mark.parametrize(
    ("signal", "published"),
    [
        (Bpsk(), (-61.8, -61.8, -87.1)),
        (Bpsk(chip_rate_hz=10 * RATE), (-71.5, -69.9, -80.2)),
        (boc(5, 2), (-68.7, -77.2, -84.2)),
        (boc(8, 4), (-71.4, -85.2, -73.5)),
        (boc(10, 5), (-72.5, -87.1, -72.5)),
    ],
)
def test_separations_of_betz(signal, published):
    """Betz, NAVIGATION 48(4), 2001, table 1, at second hand. It scales only the interferer to its 30 MHz."""
    found = [
        decibels(front(24e6).separation_per_hz(Transmission(wanted), Transmission(other, 30e6)))
        for wanted, other in ((signal, signal), (Bpsk(), signal), (signal, boc(10, 5)))
    ]
    assert found == pytest.approx(published, abs=0.07)


@pytest.mark.parametrize(
    ("wanted", "other", "chips_long"),
    [(Bpsk(), Bpsk(), 2 / 3), (boc(1, 1), boc(1, 1), 1 / 3), (Bpsk(), boc(1, 1), 1 / 6)],
)
def test_wide_separation_is_the_overlap_of_the_autocorrelations(wanted, other, chips_long):
    found = front(5e8).separation_per_hz(Transmission(wanted), Transmission(other))
    assert found * RATE == pytest.approx(chips_long, rel=1e-5)


def test_mboc():
    others = (Mboc(), Bpsk(), boc(1, 1))
    found = [decibels(front(5e8).separation_per_hz(Transmission(Mboc()), Transmission(o))) for o in others]
    assert found == pytest.approx([-65.66, -68.28, -65.28], abs=0.01)


@pytest.mark.parametrize("phasing", ["sine", "cosine"])
@pytest.mark.parametrize(("m", "n"), [(1, 1), (5, 2), (15, 2.5), (1.5, 1)])
def test_boc_is_the_transform_of_its_chip(m, n, phasing):
    quarter_s = 1 / (4 * m * RATE)
    middles_s = (np.arange(round(4 * m / n)) + 0.5) * quarter_s
    signs = np.sign((np.sin if phasing == "sine" else np.cos)(2 * np.pi * m * RATE * middles_s))
    at_hz = np.append(np.random.default_rng(1).uniform(-4e7, 4e7, 50), [0, m * RATE, 3 * m * RATE])
    pulse = np.exp(2j * np.pi * np.outer(at_hz, middles_s)) @ signs * quarter_s * np.sinc(at_hz * quarter_s)
    spectrum = boc(m, n, phasing)
    assert spectrum.density_per_hz(at_hz, ANY) == pytest.approx(n * RATE * abs(pulse) ** 2, abs=1e-16)
    far_hz = 1e11 + np.linspace(0, 4 * m * RATE, 4000, endpoint=False)
    ratio = spectrum.density_per_hz(far_hz, ANY).mean() / spectrum.mean_per_hz(far_hz, ANY).mean()
    assert ratio == pytest.approx(1, rel=1e-3)


def test_thermal_factor_and_transmit_bandwidth():
    main_lobe = 2 * sici(2 * np.pi)[0] / np.pi
    assert front(2 * RATE).thermal_factor(Bpsk()) == pytest.approx(main_lobe)
    whole, cut = Transmission(Bpsk()), Transmission(Bpsk(), 2 * RATE)
    ratio = front(24e6).separation_per_hz(cut, cut) / front(2 * RATE).separation_per_hz(whole, whole)
    assert ratio == pytest.approx(main_lobe**-2)


def test_a_filter_counts_by_its_shape_alone():
    class Stepped(Filter):
        def loss_db(self, offset_hz, signal):
            return np.where(abs(offset_hz) < RATE, 3.0, 13.0)

        def edges_hz(self, signal):
            return -RATE, RATE

    inner, both = 2 * sici([2 * np.pi, 4 * np.pi])[0] / np.pi
    filtered = FrontEnd(Signal(0, 1575.42e6, 4 * RATE), [Stepped()])
    assert filtered.thermal_factor(Bpsk()) == pytest.approx(inner + (both - inner) / 10)


def test_carriers_one_chip_rate_apart():
    found = front(5e8).separation_per_hz(Transmission(Bpsk()), Transmission(Bpsk(), offset_hz=RATE))
    assert found * RATE == pytest.approx(np.pi**-2, rel=1e-5)


def test_codes_start_as_published_and_are_gold_codes():
    starts = [int("".join("1" if chip < 0 else "0" for chip in chips(prn)[:10]), 2) for prn in PRNS]
    assert " ".join(f"{start:o}" for start in starts) == OCTAL
    lines = np.fft.fft([chips(prn) for prn in PRNS])
    assert set(np.fft.ifft(lines[1:] * lines[0].conj()).real.round().ravel()) == {-65, -1, 63}


def test_line_spectrum_holds_the_power_and_the_envelope_is_its_mean_line():
    code = ShortCode(7)
    assert code.ripple(1 << 16).mean() == pytest.approx(1)
    assert code.ripple(1023).mean() / RATE == pytest.approx(code.envelope_peak_per_hz)


@pytest.mark.parametrize("periods", [1, 20])
def test_separation_with_doppler_matches_the_time_domain(periods):
    bits = [np.tile(chips(prn), periods) for prn in (3, 19)]
    count = len(bits[0])
    lags = np.arange(4 * count) / 4
    # Autocorrelations are straight between whole chips, so Simpson's rule is all but exact.
    first, second = (
        np.interp(
            lags, np.arange(count + 1), np.fft.irfft(abs(np.fft.rfft(b, 2 * count)) ** 2)[: count + 1] / count
        )
        for b in bits
    )
    weights = np.append(1, np.resize([4, 2], len(lags) - 1)) / 12
    shifts_hz = np.array([0, 20, -500, 1000, 3010.0])
    expected = 2 * np.cos(2 * np.pi * np.outer(shifts_hz, lags) / RATE) @ (first * second * weights) / RATE
    assert Separations(periods, math.inf, 24e6).per_hz(3, 19, shifts_hz) == pytest.approx(expected, rel=0.03)
