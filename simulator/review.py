"""What is wrong or doubtful in a scenario that is well formed."""

from collections.abc import Iterator

from scenarios.errors import Problem, dotted
from scenarios.schema.scenario import DynamicStudy
from simulator.propagation import obstacles
from simulator.propagation.atmosphere import atmosphere_of


def review(study: DynamicStudy) -> list[str]:
    """Raise a Problem for what cannot be run, and return cautions for what might mislead."""
    atmosphere_of(study)
    _check_obstacles(study)
    return [*_criterion(study), *_antennas(study), *_element_sets(study)]


def _check_obstacles(study: DynamicStudy) -> None:
    models = (
        ("clutter", "P.2108", obstacles.CLUTTER_RANGE_HZ),
        ("building", "P.2109", obstacles.ENTRY_RANGE_HZ),
    )
    for name, group in study.emitters.items():
        for key, model, (low_hz, high_hz) in models:
            if getattr(group, key, None) and not low_hz <= study.frequency_hz <= high_hz:
                span = f"{low_hz / 1e9:g} to {high_hz / 1e9:g} GHz"
                raise Problem(
                    ("emitters", name, key),
                    f"{model} holds from {span}; remove this, and give a fixed `loss`",
                )


def _criterion(study: DynamicStudy) -> Iterator[str]:
    if not study.protection.confirmed:
        yield f"criterion: this band's row of {study.criterion} is unconfirmed; check it against the Recommendation"


def _antennas(study: DynamicStudy) -> Iterator[str]:
    for section, blocks in (("receivers", study.receivers), ("emitters", study.emitters)):
        for name, block in blocks.items():
            for caution in block.antenna.model.cautions():
                yield f"{section}.{name}.antenna: {caution}"


def _element_sets(study: DynamicStudy) -> Iterator[str]:
    for at, block in study.element_sets.items():
        for caution in block.fleet(study.clock).cautions(study.trials * study.time.duration_s):
            yield f"{dotted(at)}: {caution}"
