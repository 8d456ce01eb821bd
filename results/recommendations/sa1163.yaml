# Recommendation ITU-R SA.1163-1, Table 1. Between the two percentages, Note 1 interpolates.
sa1163-1-leo:
  - {band_ghz: [0.401, 0.403], level_dbw: -174.7, bandwidth_mhz: 0.0016, percent: 0.1, long_term: [20, -178.6],
     confirmed_by: Table 1}
sa1163-1-gso:
  - {band_ghz: [0.401, 0.403], level_dbw: -168.8, bandwidth_mhz: 0.0001, percent: 0.1, long_term: [20, -174.6],
     confirmed_by: Table 1}
sa1163-1-platform:
  - {band_ghz: [0.46, 0.47], level_dbw: -178.2, bandwidth_mhz: 0.0001, percent: 0.1, long_term: [20, -180.5],
     confirmed_by: Table 1}
