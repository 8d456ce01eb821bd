format: 1
study: emission
title: Uplinks at the bottom of 50.4-51.4 GHz into 50.2-50.4 GHz, by the SM.1541 mask (SM.2092 Table 11-9)
assumptions:
  - Each carrier touches the passive band, as in equation 12.

carrier: {spectrum: {type: sm1541-fss}, spurious: none}
band: {low: 50.2 GHz, high: 50.4 GHz}

cases:
  model-1-uplink-1:
    carrier.power: 15 dBW
    carrier.frequency: 50646 MHz
    carrier.bandwidth: 492 MHz
  model-1-uplink-1-adjusted:
    carrier.power: 15 dBW
    carrier.frequency: 50646 MHz
    carrier.bandwidth: 492 MHz
    carrier.spectrum.adjusted: true
  model-1-uplink-2:
    carrier.power: 13.2 dBW
    carrier.frequency: 50526 MHz
    carrier.bandwidth: 252 MHz
  model-1-uplink-2-adjusted:
    carrier.power: 13.2 dBW
    carrier.frequency: 50526 MHz
    carrier.bandwidth: 252 MHz
    carrier.spectrum.adjusted: true
  model-2:
    carrier.power: 19.1 dBW
    carrier.frequency: 50650 MHz
    carrier.bandwidth: 500 MHz
  model-2-adjusted:
    carrier.power: 19.1 dBW
    carrier.frequency: 50650 MHz
    carrier.bandwidth: 500 MHz
    carrier.spectrum.adjusted: true
