"""The power that a carrier puts into a band: Report ITU-R SM.2092, equations 8 and 29."""

import numpy as np

from results.findings import Chart, Curve, Findings
from scenarios.schema.studies.emission import Keys


def solve(study: Keys) -> Findings:
    found, emission = Findings(), study.carrier.emission
    carrier_dbw = found.add("carrier_dbw", "Power of the carrier", emission.signal.power_dbw, "dBW")
    unwanted_dbw = study.band.power_dbw(emission)
    found.add("factor_db", "Share that falls in the band", unwanted_dbw - carrier_dbw, "dB")
    found.add("unwanted_dbw", "Power in the band", unwanted_dbw, "dBW")
    if study.limit_dbw is not None:
        found.add("limit_dbw", "Limit", study.limit_dbw, "dBW")
        found.add("margin_db", "Margin", study.limit_dbw - unwanted_dbw, "dB")

    ends_hz = [*study.band.band, emission.signal.frequency_hz]
    frequency_hz = np.linspace(min(ends_hz) - np.ptp(ends_hz) / 4, max(ends_hz) + np.ptp(ends_hz) / 4, 4001)
    curve = Curve("density", "Carrier", frequency_hz / 1e6, emission.density_dbw_hz(frequency_hz))
    band_mhz = study.band.low_hz / 1e6, study.band.high_hz / 1e6
    found.charts.append(
        Chart("Spectrum", ("Frequency", "MHz"), ("Density", "dB(W/Hz)"), [curve], shaded_x=band_mhz)
    )
    return found
