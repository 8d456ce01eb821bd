"""A downlink's path off the Earth's surface."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from scenarios import units
from scenarios.errors import Problem
from scenarios.schema.base import Block, Measure


class Permittivity(Block):
    """Relative, as real − j imaginary."""

    real: Annotated[float, Measure(units.RATIO, 1.01, 1e4)]
    imaginary: Annotated[float, Measure(units.RATIO, 0, 1e6)] = 0.0


class Reflection(Block):
    coefficient_db: Annotated[float, Measure(units.DECIBELS, -100, 0)] | None = None
    permittivity: Permittivity | None = None
    polarisation: Literal["circular", "horizontal", "vertical"] = "circular"
    direct: bool = True

    @model_validator(mode="after")
    def _check(self) -> Self:
        self.exactly_one("coefficient_db", "permittivity")
        if self.permittivity is None and self.given("polarisation"):
            raise Problem("polarisation", "only a permittivity has a use for it; remove it")
        return self
