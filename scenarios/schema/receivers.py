"""Receivers."""

from scenarios.schema.antennas import AnyAntenna
from scenarios.schema.base import Block, Loss
from scenarios.schema.orbits import Elements
from scenarios.schema.scans import Scan


class Sensor(Block):
    orbit: Elements
    antenna: AnyAntenna
    scan: Scan
    loss_db: Loss = 0.0
