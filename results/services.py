"""Apportioning: groups of emitters that are judged together against a share of the criterion."""

import math
from dataclasses import replace
from typing import NamedTuple

from results.criteria import Criterion


class Service(NamedTuple):
    name: str
    groups: list[str]
    level_share_percent: float = 100.0
    time_share_percent: float = 100.0

    def part_of(self, criterion: Criterion) -> Criterion:
        lower_db = 10 * math.log10(self.level_share_percent / 100)
        short_term, *long_term = (
            (float(f"{percent * self.time_share_percent / 100:.12g}"), level_dbw + lower_db)
            for percent, level_dbw in criterion.limits
        )
        return replace(
            criterion,
            percent=short_term[0],
            level_dbw=short_term[1],
            long_term=long_term[0] if long_term else None,
        )

    def text(self, criterion: Criterion) -> str:
        own = self.part_of(criterion)
        shares = f"{self.level_share_percent:g} % of the level"
        if self.time_share_percent < 100:
            shares += f" and {self.time_share_percent:g} % of the time"
        when = f"for all but {own.percent:g} % of samples" if own.percent else "at all times"
        return (
            f"Service {self.name} ({' + '.join(self.groups)}) has {shares}: "
            f"{own.level_dbw:.2f} {own.unit}, {when}."
        )
