"""Antennas of earth stations. None of these formulas depends on frequency, except through D/λ."""

import math
from dataclasses import dataclass

import numpy as np

from antennas.patterns.base import Floats
from antennas.patterns.dish import EnvelopeDish, Piece, outward, size_for, slope


@dataclass(frozen=True, kw_only=True)
class S465(EnvelopeDish, name="s465"):
    """Recommendation ITU-R S.465-6, recommends 2, for a transmitting station.

    The Recommendation has no main lobe. This one is that of APEREC025V01, in the ITU's pattern library.
    """

    source = "ITU-R S.465-6"

    def __post_init__(self) -> None:
        super().__post_init__()
        # Any smaller, and the side lobes would start past 48°, where they end.
        self._require_size(2.22, "use the pattern appendix8 or table")
        self._require_main_lobe()

    @property
    def _is_large(self) -> bool:
        return self.size > 54.5

    @property
    def _slope_start_deg(self) -> float:
        return float(15.85 * self.size**-0.6 if self._is_large else 102.6 * self.size**-1.09)

    @property
    def _first_side_lobe_dbi(self) -> float:
        return 32 - 25 * math.log10(self._slope_start_deg)

    def at(self, off_axis_deg: Floats) -> Floats:
        side_lobes = slope(off_axis_deg, 32)
        if self._is_large:
            near = self._main_lobe(off_axis_deg, self._slope_start_deg)
        else:
            parabola = self._parabola(off_axis_deg)
            phi_min_deg = 100 / self.size if self.size >= 50 else max(2, 114 * self.size**-1.09)
            near = [(self._slope_start_deg, parabola), (phi_min_deg, np.maximum(parabola, side_lobes))]
        return outward(off_axis_deg, *near, (48, side_lobes), beyond=-10)


@dataclass(frozen=True, kw_only=True)
class S580(EnvelopeDish, name="s580"):
    """The design objective of Recommendation ITU-R S.580-6, which hands over to S.465 at 26.3°.

    The Recommendation has no main lobe. This one is that of Appendix 7 of the Radio Regulations.
    """

    source = "ITU-R S.580-6"

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_size(50, "use the pattern s465")
        self._require_main_lobe()

    @property
    def _first_side_lobe_dbi(self) -> float:
        log_size = math.log10(self.size)
        return -1 + 15 * log_size if self.size >= 100 else -21 + 25 * log_size

    def at(self, off_axis_deg: Floats) -> Floats:
        plateau_end_deg = 15.85 * self.size**-0.6 if self.size >= 100 else 100 / self.size
        return outward(
            off_axis_deg,
            *self._main_lobe(off_axis_deg, plateau_end_deg),
            (20, slope(off_axis_deg, 29)),
            (26.3, -3.5),
            (48, slope(off_axis_deg, 32)),
            beyond=-10,
        )


@dataclass(frozen=True, kw_only=True)
class S1428(EnvelopeDish, name="s1428"):
    """Average side lobes, for studies with non-geostationary satellites: Recommendation ITU-R S.1428-1."""

    source = "ITU-R S.1428-1"

    def __post_init__(self) -> None:
        super().__post_init__()
        self._require_size(20, "use the pattern s465")
        self._require_main_lobe()

    @property
    def size(self) -> float:
        """Above D/λ = 100, the Recommendation has Gmax = 20 log(D/λ) + 8.4."""
        usual = super().size
        return size_for(self.gain_dbi, 8.4) if self.d_over_lambda is None and usual > 100 else usual

    @property
    def _first_side_lobe_dbi(self) -> float:
        if self.size > 100:
            return -1 + 15 * math.log10(self.size)
        return 29 - 25 * math.log10(95 / self.size)

    def at(self, off_axis_deg: Floats) -> Floats:
        near = slope(off_axis_deg, 29)
        side_lobes: list[Piece]
        if self.size > 100:
            plateau_end_deg, back_dbi = 15.85 * self.size**-0.6, -12
            side_lobes = [(10, near), (34.1, slope(off_axis_deg, 34, 30)), (80, -12), (120, -7)]
        elif self.size > 25:
            plateau_end_deg, back_dbi = 95 / self.size, -9
            side_lobes = [(33.1, near), (80, -9), (120, -4)]
        else:
            plateau_end_deg, back_dbi = 95 / self.size, -5
            side_lobes = [(33.1, near), (80, -9)]
        main_lobe = self._main_lobe(off_axis_deg, plateau_end_deg)
        return outward(off_axis_deg, *main_lobe, *side_lobes, beyond=back_dbi)


@dataclass(frozen=True, kw_only=True)
class Appendix8(EnvelopeDish, name="appendix8"):
    """The reference earth station of the Radio Regulations, Appendix 8, Annex III."""

    source = "Radio Regulations Appendix 8"

    def __post_init__(self) -> None:
        super().__post_init__()
        # Any smaller, and the floor would lie above the peak.
        self._require_size(1.2, "use the pattern isotropic or table")
        self._require_gain(max(self._first_side_lobe_dbi, self._floor_dbi), "the side lobes")

    @property
    def _first_side_lobe_dbi(self) -> float:
        return 2 + 15 * math.log10(self.size)

    @property
    def _floor_dbi(self) -> float:
        return 10 - 10 * math.log10(min(self.size, 100))

    def at(self, off_axis_deg: Floats) -> Floats:
        plateau_end_deg = 15.85 * self.size**-0.6 if self.size >= 100 else 100 / self.size
        return outward(
            off_axis_deg,
            *self._main_lobe(off_axis_deg, plateau_end_deg),
            (48, slope(off_axis_deg, self._floor_dbi + 42)),
            beyond=self._floor_dbi,
        )
