"""`python -m benchmarks [NAME...]` prints the tables of docs/performance.md."""

import sys
from pathlib import Path

import simulator
from benchmarks import measure

HERE = Path(__file__).parent / "workloads"
FIXED_LINKS = "sm2092/section-4.3.2.1"

# The scenario, what the engine overrides, and the shorter span from which the plain sum takes its samples.
WORKLOADS = {
    "fixed-links": (FIXED_LINKS, {}, "2 d"),
    "tracking": (HERE / "tracking.yaml", {}, "2 d"),
    "hibleo-2": (HERE / "hibleo-2.yaml", {}, "2 d"),
}


def table(headings, rows):
    for row in (headings, ["---"] * len(headings)):
        print("|", " | ".join(row), "|")
    for row in rows:
        print("|", " | ".join(row), "|", flush=True)
    print()


def speed(name):
    source, overrides, short = WORKLOADS[name]
    plain, gap_db = measure.plain(source, overrides | {"time.duration": short})
    ours = measure.engine(source, overrides)
    ratio = plain.ns_per_link / ours.ns_per_link
    paces = f"{ours.ns_per_link:.2f}", f"{plain.ns_per_link:.0f}"
    return name, f"{ours.links:,}", *paces, f"{ratio:.0f}", f"{gap_db:.3f}"


def memory(duration):
    seconds, megabytes = measure.process(FIXED_LINKS, {"time.duration": duration})
    return duration, f"{seconds:.1f}", f"{megabytes:.0f}"


def precision():
    source = "sm2092/table-10-12-asia"
    seconds, result = measure.best_of(lambda: simulator.run(source, precision_db=0.5, threads=1), repeats=1)
    row = result.sel(group="total").squeeze()
    low, high = row["interval_dbw"].values
    level = f"{row['level_dbw'].item():.2f} ({low:.2f} to {high:.2f})"
    return str(result.trials), level, f"{seconds:.1f}", f"{25 * measure.plain_trial_s(source):.1f}"


def main(names):
    headings = ["Workload", "Links", "Engine, ns a link", "Plain sum, ns a link", "Ratio", "Worst gap, dB"]
    table(headings, (speed(name) for name in WORKLOADS if name in names or not names))
    if "precision" in names or not names:
        table(["Trials", "Level, dBW", "Engine, one thread, s", "Plain sum for 25 trials, s"], [precision()])
    if "memory" in names or not names:
        table(["Fixed links for", "Whole process, s", "Peak memory, MB"], map(memory, ["15 d", "150 d"]))


main(sys.argv[1:])
