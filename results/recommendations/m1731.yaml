# Recommendation ITU-R M.1731-1. Each limit is the printed one, and holds at every frequency of its ranges.
# The Recommendation allows no percentage of time.
m1731-1-goes:
  - {band_ghz: [1.544, 1.545], level_dbw: -206.4, unit: dBW/m2/Hz, percent: 0, ranges_mhz: [[1544.4, 1544.6]],
     confirmed_by: Annex 1}
m1731-1-sarp:
  - {band_ghz: [1.544, 1.545], level_dbw: -209.0, unit: dBW/m2/Hz, percent: 0, ranges_mhz: [[1544.45, 1544.55]],
     confirmed_by: Annex 2}
m1731-1-sarr:
  - {band_ghz: [1.544, 1.545], level_dbw: -206.2, unit: dBW/m2/Hz, percent: 0,
     ranges_mhz: [[1544.2, 1544.42], [1544.58, 1544.8]], confirmed_by: Annex 3}
# The annex's own inputs give a limit about 9 dB lower: see docs/m1731.md.
m1731-1-msg:
  - {band_ghz: [1.544, 1.545], level_dbw: -220.5, unit: dBW/m2/Hz, percent: 0, ranges_mhz: [[1544.4, 1544.6]],
     confirmed_by: Annex 4}
m1731-1-galileo:
  - {band_ghz: [1.544, 1.545], level_dbw: -200.6, unit: dBW/m2/Hz, percent: 0, ranges_mhz: [[1544.0, 1544.2]],
     confirmed_by: Annex 5}
