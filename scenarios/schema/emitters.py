"""Groups of emitters."""

import math
from dataclasses import replace
from typing import Annotated, Any, Self

import numpy as np
from pydantic import model_validator

from antennas.patterns import PatternError, RoundPattern
from scenarios import units
from scenarios.errors import Problem
from scenarios.schema import pointing as rules
from scenarios.schema.activity import Daily, Hopping
from scenarios.schema.antennas import AnyAntenna, RoundAntenna
from scenarios.schema.base import Block, Choice, Loss, Measure, Power, key_of
from scenarios.schema.draws import Draw
from scenarios.schema.ground import GeneratorFor, OnGround
from scenarios.sites import Sites

Share = Annotated[float, Measure(units.RATIO, most=1, positive=True)]


class Group(Block):
    loss_db: Loss = 0.0
    duty_cycle: Share = 1.0
    activity: Share = 1.0
    hopping: Hopping | None = None
    daily: Daily | None = None

    @property
    def steady_loss_db(self) -> float:
        return self.loss_db - 10 * math.log10(self.duty_cycle)


class SpaceGroup(Group):
    constellation: str
    power_dbw: Power
    antenna: RoundAntenna
    pointing: rules.SpacePointing = rules.Nadir.model_construct(type="nadir")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.daily is not None and self.daily.clock == "local":
            raise Problem(("daily", "clock"), "a satellite has no local time; write utc")
        return self


class GroundGroup(Group, OnGround):
    power_dbw: Power | None = None
    antenna: AnyAntenna
    draw: Draw | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        drawn = self.draw.columns if self.draw else set()
        for column in sorted(drawn):
            stated = self.given(column) or self.pointing.given(column)
            if stated or (self.deployment is not None and column in self.deployment.sets):
                raise Problem(
                    ("draw", key_of(column)), "this is also given a value; remove the one or the other"
                )
            if column in rules.ANGLES and self.pointing.type not in ("fixed", "rotating"):
                raise Problem(
                    ("draw", key_of(column)), "only fixed or rotating pointing can use it; remove it"
                )
        if self.power_dbw is None and "power_dbw" not in drawn:
            if self._listed is None or np.isnan(self._listed.power_dbw).all():
                raise Problem("power", "this key is missing; add `power: -10 dBW`")
            lacking = np.isnan(self._listed.power_dbw)
            if self.sites is not None:
                self.sites.refuse(lacking, "power", "give it here, or for the group")
            if lacking.any():
                raise Problem("power", "some stations have no power of their own; add `power: -10 dBW`")
        self._check_gains()
        return self

    @property
    def _listed(self) -> Sites | None:
        """The stations that the user wrote out, for themselves or for a deployment to grow from."""
        return self.origin.listed

    def _check_gains(self) -> None:
        own_dbi = self._listed.gain_dbi[~np.isnan(self._listed.gain_dbi)] if self._listed else np.empty(0)
        ranges: dict[tuple[str, ...], Any] = {
            ("sites" if self.sites else "deployment",): (own_dbi.min(), own_dbi.max())
            if len(own_dbi)
            else None,
            ("draw", "gain"): self.draw.gain_range_dbi if self.draw else None,
        }
        model: Any = self.antenna.model
        for at, extremes_dbi in ranges.items():
            for gain_dbi in extremes_dbi or ():
                if not (isinstance(model, RoundPattern) and hasattr(model, "gain_dbi")):
                    raise Problem(
                        at, f"`{self.antenna.pattern}` takes no gain for each station; use a group for each"
                    )
                try:
                    replace(model, gain_dbi=float(gain_dbi))  # type: ignore[type-var]
                except PatternError as error:
                    raise Problem(at, f"a station's gain of {gain_dbi:g} dBi: {error}") from None

    @property
    def is_random(self) -> bool:
        return self.origin.is_random or self.draw is not None

    def _own_values(self, sites: Sites, generator_for: GeneratorFor) -> Sites:
        sites = self.draw.apply(sites, generator_for) if self.draw else sites
        return sites if self.power_dbw is None else sites.with_defaults(power_dbw=self.power_dbw)


def _pick(given: Any) -> type[Block]:
    keys = given if isinstance(given, dict) else {}
    if "constellation" in keys and keys.keys() & {"sites", "deployment"}:
        raise Problem("constellation", "write `sites`, `deployment` or `constellation`, and only one of them")
    return SpaceGroup if "constellation" in keys else GroundGroup


AnyGroup = Annotated[GroundGroup | SpaceGroup, Choice(_pick, "{sites: ..., power: ..., antenna: ...}")]
