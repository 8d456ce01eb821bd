"""The intervals against the long run, on the engine's own correlated samples."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

import simulator
from results.dataset import build_dataset
from results.histogram import Tally, bins_of
from results.intervals import Mixing, intervals_of
from simulator.dynamic import Simulation
from tests.support import changed, load, quietband, small, write

REPETITIONS = 200


def coverage(scenario, trials):
    """The shares of runs whose intervals hold the pooled level, hold the pooled percentage, and are bounded."""
    simulation, size = Simulation([scenario]), trials * scenario.study.time.steps
    details, pooled, runs = replace(simulation.details()[0], trials=trials), simulation.tallies[0], []
    for run in range(1, REPETITIONS + 1):
        tally = simulation.tallies[0] = Tally(pooled.receivers, pooled.areas, pooled.groups[:-1])
        for _ in simulation.outcomes(range(run * size, (run + 1) * size), 0, 1, with_largest=False):
            pass
        span = tally.span()
        pooled.absorb(span[0], tally.counts(*span), tally.batches(*span), 0)
        runs.append(tally)
    level_dbw = build_dataset(pooled, details)["level_dbw"].values[0, 0, -1]
    percent = details.criterion.percent
    found = [intervals_of(tally, percent, round(level_dbw * 100), trials, details.mixing) for tally in runs]
    low, high = np.array([each.level_dbw[0, 0, -1] for each in found]).T
    least, most = np.array([each.exceeded_percent[0, 0, -1] for each in found]).T
    holds = (
        (low <= level_dbw) & (level_dbw <= high),
        (least <= percent) & (percent <= most),
        np.isfinite(high),
    )
    return np.mean(holds, axis=1)


def bursty(percent, duration):
    """A fixed beam that dwells on each station for several samples running."""
    return small(
        {
            "criterion": {"level": "-166 dBW", "bandwidth": "200 MHz", "percent": percent},
            "time": {"duration": duration, "step": "2 s"},
            "receivers.sensor.scan": {"type": "push-broom", "beams": 5, "max_angle": 40},
        }
    )


EVERYWHERE = {"areas.europe": "all-time", "time.step": "12 s", "receivers.sensor.scan.beams": 4}


@pytest.mark.parametrize(
    ("percent", "duration", "trials", "changes"),
    [(0.1, "60 d", 1, {}), (0.1, "8 d", 10, {}), (0.01, "30 d", 1, EVERYWHERE)],
)
def test_the_interval_holds_the_long_run_level(tmp_path, percent, duration, trials, changes):
    scenario = changed(bursty(percent, duration), changes | {"receivers.sensor.orbit.altitude": "760 km"})
    level, share, bounded = coverage(load(tmp_path, scenario), trials)
    print(f"level held {level:.1%}, percentage held {share:.1%}, bounded {bounded:.1%}")
    assert level >= 0.9
    assert share >= 0.9
    assert bounded >= 0.8  # an unbounded interval holds anything


def test_passes_along_a_repeating_ground_track_bound_nothing(tmp_path):
    # At 850 km the track repeats every ten days, so one trial never flies over most of the area.
    assert np.isinf(simulator.run(load(tmp_path, bursty(0.1, "120 d")))["interval_dbw"]).all()


def tally_of(levels_dbw, burst):
    tally = Tally(["r"], ["a"], ["g"])
    for trial, part in enumerate(np.array_split(levels_dbw, 32)):
        tally.add(0, 0, np.tile(bins_of(10 ** (np.repeat(part, burst) / 10)), (2, 1)), trial)
    return tally


@pytest.mark.parametrize("burst", [1, 25])
def test_repeating_each_sample_does_not_narrow_the_binomial_interval(burst):
    levels_dbw = np.random.default_rng(3).normal(-180, 5, 32_000)
    found = intervals_of(tally_of(levels_dbw, burst), 1.0, -17000, 32, Mixing())
    exact = stats.binomtest(int((levels_dbw > -170).sum()), len(levels_dbw)).proportion_ci()
    assert 1 <= np.ptp(found.exceeded_percent[0, 0, 0]) / (100 * (exact.high - exact.low)) < 1.4
    low, high = found.level_dbw[0, 0, 0]
    assert low < stats.norm(-180, 5).isf(0.01) < high < low + 0.8


def test_too_few_events_leave_the_top_unbounded_and_say_what_would_bound_it(tmp_path):
    path = write(tmp_path, small())
    row = quietband("run", path, "-o", tmp_path / "a.nc", "--json").json["results"][-1]
    assert row["samples"] < 3.69e4
    assert row["interval_dbw"][1] is None
    more = quietband("run", path, "-o", tmp_path / "b.nc", "--json", "--trials", 3 * row["trials_needed"])
    low, high = more.json["results"][-1]["interval_dbw"]
    assert low <= more.json["results"][-1]["level_dbw"] <= high
    assert f"--trials {row['trials_needed']} " in quietband("run", path, "-o", tmp_path / "c.nc").out


def test_an_unsettled_verdict_is_marked(tmp_path):
    path = write(tmp_path, small({"emitters.uplinks.power": "-90 dBW"}))
    assert "pass?" in quietband("run", path, "-o", tmp_path / "a.nc").out
    settled = quietband("run", path, "-o", tmp_path / "b.nc", "--trials", 400).out
    assert "pass" in settled
    assert "?" not in settled


def test_one_trial_of_a_random_deployment_bounds_nothing(tmp_path):
    changes = {
        "emitters.uplinks.sites": None,
        "emitters.uplinks.deployment": {"type": "uniform", "stations": 40},
    }
    result = simulator.run(load(tmp_path, bursty(10, "30 d") | {"emitters": small(changes)["emitters"]}))
    assert result["interval_dbw"].values[0, 0, -1].tolist() == [-np.inf, np.inf]
    assert not result["resolved"].any()


def test_precision_stops_when_both_ends_are_near_and_can_be_repeated(tmp_path):
    scenario = load(tmp_path, bursty(1, "2 d"))
    result = simulator.run(scenario, precision_db=1.0)
    assert np.abs(result["interval_dbw"] - result["level_dbw"]).max() <= 1
    assert 8 < result.attrs["trials"] < 1000
    again = simulator.run(write(tmp_path, result.attrs["scenario"], "again.yaml"))
    assert again["counts"].equals(result["counts"])


def test_the_cap_on_precision_is_named(tmp_path):
    done = quietband(
        "run",
        write(tmp_path, small()),
        "-o",
        tmp_path / "a.nc",
        "--json",
        "--precision=0.1",
        "--max-trials=9",
    )
    assert done.json["trials"] == 9
    assert "not reached at the cap of 9 trials" in done.err


def test_precision_says_that_it_ignores_the_scenarios_trials(tmp_path):
    path = write(tmp_path, small({"trials": 50}))
    done = quietband("run", path, "-o", tmp_path / "a.nc", "--json", "--precision=0.1", "--max-trials=2")
    assert done.json["trials"] == 2
    assert done.err.count("the scenario's 50 is ignored") == 1
    assert any("50 is ignored" in note for note in done.json["notes"])
