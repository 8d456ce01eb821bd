"""Quantities written with their units."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from scenarios.numerals import DASHES, NUMERAL, read_numeral

LIGHT_KM_S = 299_792.458

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_QUANTITY = re.compile(rf"({NUMERAL}) ?([^\d\s.,].*)?")
_FULL_WIDTH = {chr(code + 0xFEE0): chr(code) for code in range(33, 127)}
_TYPESET = str.maketrans(_FULL_WIDTH | DASHES | {"²": "2", "µ": "u", "μ": "u", "º": "°"})
_IN_WORDS = {
    word + plural: unit
    for unit, words in {
        "s": "sec second",
        "min": "minute",
        "h": "hr hour",
        "d": "day",
        "m": "metre meter",
        "km": "kilometre kilometer",
        "ft": "foot feet",
        "W": "watt",
        "deg": "degree",
    }.items()
    for word in words.split()
    for plural in ("", "s")
}


def typed(text: str) -> str:
    """With a keyboard's signs and single spaces, in place of a typesetter's."""
    return " ".join(text.translate(_TYPESET).split())


def _decibels(watts_each: float) -> Callable[[float], float]:
    def convert(value: float) -> float:
        if value <= 0:
            raise ValueError("a power in watts must be above 0")
        return 10 * math.log10(value * watts_each)

    return convert


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity. Values are held in its first unit; '' among the units allows a bare number."""

    name: str
    example: str
    units: Mapping[str, float | Callable[[float], float]]

    @property
    def unit(self) -> str:
        return next(iter(self.units))

    def parse(self, given: object) -> float:
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise ValueError(f"write {self.name}, such as '{self.example}'")
        found = _QUANTITY.fullmatch(typed(str(given)))
        if not found or (value := read_numeral(found[1])) is None:
            raise ValueError(f"'{given}' is not {self.name}; write it like '{self.example}'")
        number, unit = found[1], self.spelling_of(found[2] or "")
        if unit not in self.units:
            known = ", ".join(filter(None, self.units))
            if not unit:
                usual = self.example.split()[-1]
                raise ValueError(f"'{given}' has no unit; write '{number} {usual}', or use one of {known}")
            remedy = f"use one of {known}" if known else "write the number alone"
            if unit.lower() == "mw" and "mW" in self.units:
                remedy = "it could be milliwatts or megawatts, so write it as in 'power (mW)' or '5 MW'"
            raise ValueError(f"'{unit}' is not a unit of {self.name}; {remedy}")
        return self.convert(value, unit)

    def spelling_of(self, unit: str) -> str:
        """The proper case of a unit, unless that is in doubt: `mw` could be mW or MW."""
        if unit in self.units or unit in ("mHz", "Ms"):  # these two are other units, rightly spelled
            return unit
        wanted = _IN_WORDS.get(unit.lower(), unit).lower()
        matches = [known for known in self.units if known.lower() == wanted]
        return matches[0] if len(matches) == 1 else unit

    def convert(self, number: float, unit: str) -> float:
        scale = self.units[unit]
        # Rounding keeps 200 ms and 0.2 s the same float.
        value = (
            scale(number) if callable(scale) else number if scale == 1 else float(f"{number * scale:.15g}")
        )
        if not math.isfinite(value):
            raise ValueError(f"{number} is too large; write {self.name} such as '{self.example}'")
        return value

    def write(self, value: float) -> str | float:
        """What `parse` reads back as exactly this value."""
        if "" in self.units:
            return value
        scaled = [(scale, unit) for unit, scale in self.units.items() if not callable(scale)]
        for scale, unit in sorted(scaled, reverse=True):
            short = f"{value / scale:.6g}"
            if abs(value) >= scale and self.convert(float(short), unit) == value:
                return f"{short} {unit}"
        return f"{value!r} {self.unit}"


RATIO = Dimension("a number", "0.5", {"": 1})
PERCENT = Dimension("a percentage", "0.01", {"": 1, "%": 1})
ANGLE = Dimension("an angle in degrees", "45", {"": 1, "deg": 1, "degrees": 1, "°": 1})
LENGTH = Dimension(
    "a length", "850 km", {"km": 1, "m": 1e-3, "cm": 1e-5, "ft": lambda ft: float(f"{ft * 3.048e-4:.15g}")}
)
SURFACE = Dimension("an area", "2e6 km2", {"km2": 1, "km^2": lambda km2: km2})
DURATION = Dimension(
    "a time", "200 ms", {"s": 1, "ns": 1e-9, "us": 1e-6, "ms": 1e-3, "min": 60, "h": 3600, "d": 86400}
)
FREQUENCY = Dimension("a frequency", "23.8 GHz", {"Hz": 1, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9})
TURN_RATE = Dimension("a rate of turn", "6 rpm", {"deg/s": 1, "rpm": 6, "°/s": lambda deg_s: deg_s})
SPEED = Dimension("a speed", "900 km/h", {"km/s": 1, "m/s": 1e-3, "km/h": 1 / 3600, "kn": 1.852 / 3600})
GAIN = Dimension("a gain", "36 dBi", {"dBi": 1})
DECIBELS = Dimension("a ratio in decibels", "3 dB", {"dB": 1})
TEMPERATURE = Dimension("a temperature", "290 K", {"K": 1, "dBK": lambda dbk: 10 ** (min(dbk, 3000) / 10)})
FIGURE_OF_MERIT = Dimension("a figure of merit", "4.3 dB/K", {"dB/K": 1})
DENSITY_RATIO = Dimension("a ratio to a noise density", "42.5 dB-Hz", {"dB-Hz": 1, "dBHz": lambda db: db})
DATA_RATE = Dimension("a data rate", "400 bit/s", {"bit/s": 1, "kbit/s": 1e3, "Mbit/s": 1e6})
POWER = Dimension(
    "a power",
    "-10 dBW",
    {
        "dBW": 1,
        "dBm": lambda dbm: dbm - 30,
        "mW": _decibels(1e-3),
        "W": _decibels(1),
        "kW": _decibels(1e3),
        "MW": _decibels(1e6),
    },
)
FLUX = Dimension("a flux density", "-180 dBW/m2", {"dBW/m2": 1, "dB(W/m2)": lambda db: db})
SPECTRAL_FLUX = Dimension(
    "a spectral flux density",
    "-206 dBW/m2/Hz",
    {"dBW/m2/Hz": 1} | dict.fromkeys(["dB(W/m2/Hz)", "dB(W/(m2·Hz))", "dB(W/(m2 Hz))"], lambda db: db),
)
POWER_DENSITY = Dimension("a power density", "-201.5 dBW/Hz", {"dBW/Hz": 1, "dB(W/Hz)": lambda db: db})
PER_HERTZ = Dimension("a share in each hertz", "-61.8 dB/Hz", {"dB/Hz": 1})

# A name's suffix gives its dimension. Longer suffixes come first.
BY_SUFFIX = {
    "_db_per_hz": PER_HERTZ,
    "_dbw_hz": POWER_DENSITY,
    "_deg_s": TURN_RATE,
    "_km_s": SPEED,
    "_bit_s": DATA_RATE,
    "_db_k": FIGURE_OF_MERIT,
    "_dbhz": DENSITY_RATIO,
    "_deg": ANGLE,
    "_km2": SURFACE,
    "_km": LENGTH,
    "_s": DURATION,
    "_hz": FREQUENCY,
    "_k": TEMPERATURE,
    "_dbi": GAIN,
    "_dbw": POWER,
    "_db": DECIBELS,
}


def split_unit(name: str) -> tuple[str, Dimension]:
    """`altitude_km` is the key `altitude`, which holds a length."""
    for suffix, dimension in BY_SUFFIX.items():
        if name.endswith(suffix):
            return name.removesuffix(suffix), dimension
    return name, RATIO
