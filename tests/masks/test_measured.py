import numpy as np
import pytest

from masks.base import Signal
from masks.emission import Band, Emission
from masks.measured import Measured
from scenarios.loader import load
from simulator.studies.radar_emission import solve
from tests.support import changed, refusal, write

STUDY = {
    "format": 1,
    "study": "radar-emission",
    "radar": {
        "power": "20 dBW",
        "frequency": "1390 MHz",
        "duty_cycle": "0 dB",
        "spectrum": {"type": "measured", "file": "trace.csv", "resolution": "100 kHz"},
    },
    "band": {"low": "1400 MHz", "high": "1427 MHz"},
}
TRACE = "Frequency (MHz),Level (dBc)\n1395,-70\n1430,-70\n"


def power_db(spectrum, low, high):
    return Emission(Signal(0, 1e9, np.nan), spectrum).power_dbw(Band(1e9 + low, 1e9 + high))


def test_a_line_that_one_point_saw_keeps_its_power():
    spectrum = Measured(offsets_hz=(1e6, 1.1e6, 1.2e6), levels_db=(-150, -50, -150), resolution_hz=1e5)
    assert power_db(spectrum, 1e6, 1.2e6) == pytest.approx(-50)


def test_an_oversampled_line_is_counted_once():
    offsets = np.linspace(0, 2e6, 401)
    levels = -50 - 10 * np.log10(np.e) * np.pi * ((offsets - 1e6) / 2e5) ** 2
    spectrum = Measured(offsets_hz=tuple(offsets), levels_db=tuple(levels), resolution_hz=2e5)
    assert power_db(spectrum, 0, 2e6) == pytest.approx(-50)


@pytest.mark.parametrize("seed", range(10))
def test_a_whole_trace_has_unit_power(seed):
    rng = np.random.default_rng(seed)
    offsets = rng.uniform(1e4, 3e5, 100).cumsum() - 5e6
    spectrum = Measured(
        offsets_hz=tuple(offsets), powers_dbw=tuple(rng.uniform(-120, 0, 100)), resolution_hz=1e5
    )
    assert power_db(spectrum, offsets[0], offsets[-1]) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("text", "changes", "loss_db"),
    [
        (TRACE, {}, 0),
        (
            "Analyser\noffset_khz;power (dBm)\n5000;-80,0\n40000;-80,0\n",
            {"radar.spectrum.total": "-10 dBm"},
            0,
        ),
        (TRACE, {"radar.filter": {"type": "table", "file": "filter.csv"}}, 30),
    ],
)
def test_noise_in_a_file_scales_from_the_resolution_to_the_band(tmp_path, text, changes, loss_db):
    write(tmp_path, text, "trace.csv")
    write(tmp_path, "offset (MHz),loss (dB)\n1,0\n9,30\n", "filter.csv")
    loaded = load(write(tmp_path, changed(STUDY, changes)))
    assert solve(loaded.study)["unwanted_dbw"] == pytest.approx(20 - 70 + 10 * np.log10(270) - loss_db)
    assert "trace.csv" in loaded.inputs.digests
    assert loaded.study.written()["radar"]["spectrum"]["file"] == "trace.csv"


@pytest.mark.parametrize(
    ("text", "changes", "words"),
    [
        (TRACE, {"band.high": "1440 MHz"}, "known only from 1395 to 1430 MHz"),
        (TRACE, {"radar.spectrum.file": "none.csv"}, "cannot read"),
        (TRACE, {"radar.spectrum.levels": [1, 2]}, "come from `file`"),
        (TRACE, {"radar.spectrum.file": None}, "or a `file`"),
        (TRACE + "1420,-70\n", {}, "trace.csv:4: this frequency is repeated or out of order"),
        (TRACE + "1440,low\n", {}, "trace.csv:4"),
        (TRACE.replace("-70", "70"), {}, "above the carrier's power"),
        (TRACE.replace("Level (dBc)", "Power (dBm)"), {}, "leaves out the carrier"),
        (TRACE.replace("dBc", "dBm"), {}, "the trace leaves out the carrier"),
        ("1395,-70\n1430,-70\n", {}, "frequency or offset"),
    ],
)
def test_bad_traces_are_refused(tmp_path, text, changes, words):
    write(tmp_path, text, "trace.csv")
    assert words in refusal(tmp_path, changed(STUDY, changes))
