import numpy as np
import pytest
from scipy.special import exp1

from masks.base import MaskError, Signal
from masks.emission import Band, Emission
from masks.modulations import RootRaisedCosine
from masks.transmitter import Simulated, _gain_for


def power_db(spectrum, low, high):
    return Emission(Signal(0, 1e9, 1e6), spectrum).power_dbw(Band(1e9 + low * 1e6, 1e9 + high * 1e6))


@pytest.mark.parametrize("modulation", ["bpsk", "oqpsk", "8psk"])
def test_a_linear_amplifier_leaves_the_raised_cosine(modulation):
    spectrum = Simulated(backoff_db=40, modulation=modulation)
    assert power_db(spectrum, -8, 8) == pytest.approx(0, abs=1e-9)
    assert power_db(spectrum, 0.5, 1) == pytest.approx(power_db(RootRaisedCosine(), 0.5, 1), abs=0.3)


def test_regrowth_follows_the_order_of_the_distortion():
    # Saleh's lowest term is cubic, and Rapp's is of order 2p + 1.
    for keys, slope in (({"amplifier": "saleh"}, 2), ({"smoothness": 2}, 4)):
        near, far = (power_db(Simulated(backoff_db=each, **keys), 0.75, 2) for each in (25, 35))
        assert near - far == pytest.approx(10 * slope, abs=0.1)


def test_the_back_off_is_that_of_the_output():
    # With p = 1 and a Rayleigh envelope the mean output has a closed form.
    envelope = np.sqrt(-np.log((np.arange(100_000) + 0.5) / 100_000))
    inverse = _gain_for(Simulated(backoff_db=3, smoothness=1), envelope) ** -2
    assert 1 - inverse * np.exp(inverse) * exp1(inverse) == pytest.approx(10**-0.3, rel=1e-3)


def test_seeds_differ_but_little_and_the_end_is_held():
    first, second = Simulated(backoff_db=3), Simulated(backoff_db=3, seed=2)
    assert 0 < abs(power_db(first, 1, 3) - power_db(second, 1, 3)) < 0.5
    assert -200 < power_db(first, 20, 21) < power_db(first, 4, 5)


def test_a_back_off_out_of_reach_is_refused():
    with pytest.raises(MaskError, match="write at least"):
        Simulated(backoff_db=0.05, amplifier="saleh").check(Signal(0, 1e9, 1e6))
