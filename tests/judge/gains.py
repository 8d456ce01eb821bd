"""A scenario's antenna, as a function from degrees off axis to dBi."""

from dataclasses import fields

import numpy as np

from antennas.patterns import PATTERNS

from . import units

LIGHT_KM_S = 299792.458


def gain_function(antenna, frequency_hz):
    if antenna["pattern"] == "table":
        return lambda off_axis_deg: np.interp(off_axis_deg, antenna["angles"], antenna["gains"])
    pattern = PATTERNS[antenna["pattern"]]
    arguments = {key: value for key, value in antenna.items() if key != "pattern"}
    if "gain" in arguments:
        arguments["gain_dbi"] = units.decibels(arguments.pop("gain"))
    if "diameter" in arguments:
        arguments["d_over_lambda"] = units.km(arguments.pop("diameter")) * frequency_hz / LIGHT_KM_S
    if any(field.name == "frequency_hz" for field in fields(pattern)):
        arguments["frequency_hz"] = frequency_hz
    return pattern(**arguments).at
