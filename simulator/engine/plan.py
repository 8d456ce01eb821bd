"""From a checked scenario to the arrays of each trial."""

import math
from dataclasses import dataclass

from antennas.patterns import RoundPattern
from orbits.earth import Floats
from scenarios.errors import within
from scenarios.schema.emitters import GroundGroup
from scenarios.schema.receivers import Sensor
from scenarios.schema.scenario import DynamicStudy
from scenarios.sites import Sites
from scenarios.units import LIGHT_KM_S
from simulator.engine import draws
from simulator.engine.ground import GroundSource
from simulator.engine.kernel import Receiver
from simulator.engine.looks import Looks
from simulator.engine.sensors import OrbitingSensor
from simulator.engine.tables import gain_table
from simulator.propagation.atmosphere import atmosphere_of


@dataclass(frozen=True, eq=False)
class Victim:
    """A receiver during one trial: where it looks, and how it turns what arrives into watts."""

    platform: OrbitingSensor
    receiver: Receiver
    scale: float

    def receive(self, looks: Looks, source: GroundSource) -> tuple[Floats, int]:
        sums, links = source.sum_into(looks, self.receiver)
        return sums * self.scale, links


@dataclass(frozen=True, eq=False)
class Trial:
    number: int
    victims: list[Victim]
    sources: list[GroundSource]


class Plan:
    """Builds trials. Trial 0 is the scenario as written; later ones redraw all that is random."""

    def __init__(self, study: DynamicStudy) -> None:
        self.study = study
        self._atmosphere = atmosphere_of(study)
        self._unchanging: dict[str, GroundSource] = {}

    def trial(self, number: int) -> Trial:
        return Trial(
            number,
            [self._victim(name, sensor, number) for name, sensor in self.study.receivers.items()],
            [self._source(name, group, number) for name, group in self.study.emitters.items()],
        )

    def sites(self, name: str, trial: int) -> Sites:
        """A ground group's stations, as drawn for a trial."""
        study = self.study
        with within("emitters", name):
            return study.emitters[name].place(
                study.shapes, draws.generator(study.seed, trial, "emitters", name)
            )

    def _victim(self, name: str, sensor: Sensor, trial: int) -> Victim:
        study, fleet, scan = self.study, sensor.orbit.fleet(), sensor.scan.table()
        if trial:
            node, along, phase = draws.generator(study.seed, trial, "receiver", name).random(3)
            fleet, scan = fleet.moved(2 * math.pi * node, along * fleet.periods_s.max()), scan.at_phase(phase)
        assert isinstance(sensor.antenna.model, RoundPattern)
        gain, peak_dbi = gain_table(sensor.antenna.model)
        fan_rad, wavelength_km = math.radians(scan.fan_deg), LIGHT_KM_S / study.frequency_hz
        return Victim(
            OrbitingSensor(fleet, scan, list(study.shapes.values()), study.ellipsoid, study.time.step_s),
            Receiver(gain, math.cos(fan_rad), math.sin(fan_rad), study.ellipsoid.polar_radius_km),
            scale=10 ** ((peak_dbi - sensor.loss_db) / 10) * (wavelength_km / (4 * math.pi)) ** 2,
        )

    def _source(self, name: str, group: GroundGroup, trial: int) -> GroundSource:
        if name in self._unchanging:
            return self._unchanging[name]
        study, sites = self.study, self.sites(name, trial)
        assert isinstance(group.antenna.model, RoundPattern)
        source = GroundSource.build(
            sites, group.antenna.model, group.loss_db, study.ellipsoid, self._atmosphere
        )
        if not group.is_random:
            self._unchanging[name] = source
        return source
