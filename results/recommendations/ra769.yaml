# Recommendation ITU-R RA.769-2: the flux density that harms a 2,000 s integration through a side lobe of 0 dBi.
# The 2 % is the data loss that Recommendation ITU-R RA.1513-2 allows one system.

# Continuum observations, Table 1. Each band is the table's bandwidth about its centre frequency.
ra769-2:
  - {band_ghz: [0.01336, 0.01341], level_dbw: -201, bandwidth_mhz: 0.05,
     <<: &continuum {unit: dBW/m2, for_isotropic: true, percent: 2,
                     confirmed_by: Table 1 as pycraf 2.1.0 restates it and the Recommendation's equations}}
  - {band_ghz: [0.02555, 0.02567], level_dbw: -199, bandwidth_mhz: 0.12, <<: *continuum}
  - {band_ghz: [0.073, 0.0746], level_dbw: -196, bandwidth_mhz: 1.6, <<: *continuum}
  - {band_ghz: [0.15005, 0.153], level_dbw: -194, bandwidth_mhz: 2.95, <<: *continuum}
  - {band_ghz: [0.322, 0.3286], level_dbw: -189, bandwidth_mhz: 6.6, <<: *continuum}
  - {band_ghz: [0.4061, 0.41], level_dbw: -189, bandwidth_mhz: 3.9, <<: *continuum}
  - {band_ghz: [0.608, 0.614], level_dbw: -185, bandwidth_mhz: 6, <<: *continuum}
  - {band_ghz: [1.4, 1.427], level_dbw: -180, bandwidth_mhz: 27, <<: *continuum}
  - {band_ghz: [1.66, 1.67], level_dbw: -181, bandwidth_mhz: 10, <<: *continuum}
  - {band_ghz: [2.69, 2.7], level_dbw: -177, bandwidth_mhz: 10, <<: *continuum}
  - {band_ghz: [4.99, 5], level_dbw: -171, bandwidth_mhz: 10, <<: *continuum}
  - {band_ghz: [10.6, 10.7], level_dbw: -160, bandwidth_mhz: 100, <<: *continuum}
  - {band_ghz: [15.35, 15.4], level_dbw: -156, bandwidth_mhz: 50, <<: *continuum}
  - {band_ghz: [22.21, 22.5], level_dbw: -146, bandwidth_mhz: 290, <<: *continuum}
  - {band_ghz: [23.6, 24], level_dbw: -147, bandwidth_mhz: 400, <<: *continuum}
  - {band_ghz: [31.3, 31.8], level_dbw: -141, bandwidth_mhz: 500, <<: *continuum}
  - {band_ghz: [42.5, 43.5], level_dbw: -137, bandwidth_mhz: 1000, <<: *continuum}
  - {band_ghz: [85, 93], level_dbw: -129, bandwidth_mhz: 8000, <<: *continuum}
  - {band_ghz: [146, 154], level_dbw: -124, bandwidth_mhz: 8000, <<: *continuum}
  - {band_ghz: [220, 228], level_dbw: -119, bandwidth_mhz: 8000, <<: *continuum}
  - {band_ghz: [266, 274], level_dbw: -117, bandwidth_mhz: 8000, <<: *continuum}

# The hydroxyl line at 1,612 MHz. The level comes from the equations, with 12 K and 10 K, not from the printed Table 2.
ra769-2-line:
  - {band_ghz: [1.6106, 1.6138], level_dbw: -194.6, bandwidth_mhz: 0.02, unit: dBW/m2, for_isotropic: true, percent: 2}
