import pytest
from hypothesis import given
from hypothesis.strategies import floats, sampled_from

from scenarios import units


@pytest.mark.parametrize(
    ("dimension", "text", "value"),
    [
        (units.POWER, "97 dBm", 67),
        (units.POWER, "0.1 W", -10),
        (units.POWER, "1 mW", -30),
        (units.POWER, "1 MW", 60),
        (units.POWER, "−10dBW", -10),
        (units.FREQUENCY, "1413.5 MHz", 1.4135e9),
        (units.DURATION, "72 ms", 0.072),
        (units.DURATION, "16 d", 1382400),
        (units.TURN_RATE, "6 rpm", 36),
        (units.SURFACE, "2e6 km²", 2e6),
        (units.LENGTH, "30 m", 0.03),
        (units.ANGLE, "010", 10),
    ],
)
def test_quantities(dimension, text, value):
    assert dimension.parse(text) == value


@pytest.mark.parametrize("text", ["1,000 MHz", "1 mHz", "GHz", "1.2.3 GHz", "inf Hz", "1e999 Hz", True, [1]])
def test_what_is_not_plainly_a_frequency_is_refused(text):
    with pytest.raises(ValueError, match=r"write|use one of"):
        units.FREQUENCY.parse(text)


@given(sampled_from(list(units.BY_SUFFIX.values())), floats(-1e13, 1e13))
def test_what_is_written_reads_back_exactly(dimension, value):
    assert dimension.parse(dimension.write(value)) == value
