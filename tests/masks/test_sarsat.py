"""The selectivities of Report 1042 against its Annex I, and rejections against closed forms."""

import math

import numpy as np
import pytest

from masks import sarsat
from masks.base import Signal
from masks.emission import Emission
from masks.modulations import Flat, Sinc2
from masks.pulses import Pulse
from masks.sarsat import PulseTrain, fdr_db

TUNING = Signal(0, 406e6, math.nan)


def emission(spectrum, bandwidth_hz=math.nan):
    return Emission(Signal(7, 406e6, bandwidth_hz), spectrum)


def search_db(f, q):
    return 0 if f <= q else 23.2 * math.log10(f / q) if f <= 2 * q else 7 + 40 * math.log10(f / (2 * q))


@pytest.mark.parametrize(
    ("selectivity", "printed"),
    [
        (sarsat.SEARCH, lambda f: search_db(f, 280)),
        (sarsat.GAIN_CONTROL, lambda f: search_db(f, 1500)),
        (sarsat.PREDETECTION, lambda f: 40 * math.log10(max(f / 550, 1))),
        (sarsat.LOOP, lambda f: 0 if f <= 40 else 55),
        (sarsat.DEMODULATOR, lambda f: 3.9 + 20 * math.log10(max(math.pi * f / 400, 1))),
    ],
)
def test_selectivities_follow_the_printed_formulas_up_to_the_cap(selectivity, printed):
    offsets_hz = np.append(0, np.geomspace(1, 1e7, 300))
    expected = [min(printed(each), 55) for each in offsets_hz]
    for side in (1, -1):
        # 23.2 log 2 is 6.98, where the next piece starts from 7.
        assert selectivity.loss_db(side * offsets_hz, TUNING) == pytest.approx(expected, abs=0.02)


def test_the_intermediate_filter_has_the_printed_widths():
    widths_hz = np.array([0, 35e3, 55e3, 155e3])
    assert sarsat.INTERMEDIATE.loss_db(widths_hz / 2, TUNING) == pytest.approx([0, 3, 20, 55])


def test_a_tone_is_rejected_by_the_sum_of_the_losses():
    filters = (sarsat.INTERMEDIATE, sarsat.PREDETECTION, sarsat.DEMODULATOR)
    rng = np.random.default_rng(1042)
    for offset_hz in rng.choice([-1, 1], 30) * 10 ** rng.uniform(1, 7.5, 30):
        loss_db = sum(each.loss_db(np.array([offset_hz]), TUNING)[0] for each in filters)
        assert fdr_db(emission(Flat(), 0.1), filters, offset_hz) == pytest.approx(loss_db, abs=0.01)


def test_noise_passes_the_noise_bandwidth_and_leaks_through_the_cap():
    cap_hz = 550 * 10 ** (55 / 40)
    passed_hz = 2 * (550 + 550 / 3 * (1 - (550 / cap_hz) ** 3)) + (20e6 - 2 * cap_hz) * 10**-5.5
    rejected_db = fdr_db(emission(Flat(), 20e6), [sarsat.PREDETECTION], 3e6)
    assert rejected_db == pytest.approx(10 * math.log10(20e6 / passed_hz), abs=0.001)


@pytest.mark.parametrize(
    ("sent", "width_hz"),
    [
        (emission(Sinc2(), 9600), 9600),
        (emission(Pulse(100e-6, 0.1e-6)), 1e4),
        (emission(Pulse(0.1, 1e-3, chirp_hz=1e5)), 1e5),
    ],
)
def test_on_tune_rejection_agrees_with_the_annexs_approximations(sent, width_hz):
    assert fdr_db(sent, [sarsat.LOOP], 0) == pytest.approx(10 * math.log10(width_hz / 80), abs=0.1)


@pytest.mark.parametrize(
    ("train", "offset_hz", "length_s"),
    [
        (PulseTrain(1e-6, 10), 0, 1e-3),
        (PulseTrain(1e-6, 5000), 0, 0.2e-3),
        (PulseTrain(0.02, 10), 0, 0.02),
        (PulseTrain(0.02, 10), 1e5, 2e-3),
        (PulseTrain(0.02, 10, is_burst=True), 1e5, 0.02),
        (PulseTrain(0.02, 10, chirp_hz=4000), 1500, 5e-3),
    ],
)
def test_wdr_is_the_growth_of_the_duty_cycle(train, offset_hz, length_s):
    assert train.wdr_db(1000, offset_hz) == pytest.approx(10 * math.log10(length_s / train.length_s))
