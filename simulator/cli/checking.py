"""`check`."""

from simulator.cli.common import Settings, Source, load_and_warn, overrides_from


def check(source: Source, settings: Settings = None) -> None:
    """Check a scenario without running it, and say what it holds."""
    from scenarios.loader import Scenario

    scenario = load_and_warn(source, overrides_from(settings))
    print(f"{scenario.title}: valid")
    if scenario.cases:
        print(f"cases      {', '.join(scenario.cases)}")
    if not isinstance(scenario, Scenario):
        return
    study = scenario.study
    print(f"criterion  {study.protection}")
    print(f"time       {study.time.steps:,} steps, {study.trials:,} trial(s)")
    for name, shape in study.regions.items():
        print(f"area       {name}: {shape.size_km2:,.0f} km2")
    print(f"receivers  {', '.join(study.receivers)}")
    for name in study.emitters:
        print(f"emitters   {name}: {study.emitter_count(name):,}")
