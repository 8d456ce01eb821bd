format: 1
study: emission
title: Uplinks at the top of 47.2-50.2 GHz into 50.2-50.4 GHz, by the SM.1541 mask (SM.2092 Table 10-11)
assumptions:
  - Each carrier touches the passive band, as in equation 12.

carrier: {spectrum: {type: sm1541-fss}, spurious: none}
band: {low: 50.2 GHz, high: 50.4 GHz}

cases:
  type-1:
    carrier.power: 11.8 dBW
    carrier.frequency: 50100 MHz
    carrier.bandwidth: 200 MHz
  type-1-adjusted:
    carrier.power: 11.8 dBW
    carrier.frequency: 50100 MHz
    carrier.bandwidth: 200 MHz
    carrier.spectrum.adjusted: true
  type-3:
    carrier.power: 15 dBW
    carrier.frequency: 49954 MHz
    carrier.bandwidth: 492 MHz
  type-3-adjusted:
    carrier.power: 15 dBW
    carrier.frequency: 49954 MHz
    carrier.bandwidth: 492 MHz
    carrier.spectrum.adjusted: true
  type-4:
    carrier.power: 12.8 dBW
    carrier.frequency: 50074 MHz
    carrier.bandwidth: 252 MHz
  type-4-adjusted:
    carrier.power: 12.8 dBW
    carrier.frequency: 50074 MHz
    carrier.bandwidth: 252 MHz
    carrier.spectrum.adjusted: true
  meosat:
    carrier.power: 21.92 dBW
    carrier.frequency: 49950 MHz
    carrier.bandwidth: 500 MHz
  meosat-adjusted:
    carrier.power: 21.92 dBW
    carrier.frequency: 49950 MHz
    carrier.bandwidth: 500 MHz
    carrier.spectrum.adjusted: true
