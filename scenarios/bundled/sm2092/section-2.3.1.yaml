format: 1
study: emission
title: What the SM.1541 satellite mask holds, and its adjustment factor (SM.2092 section 2.3.1)
assumptions:
  - The ratios hold for any carrier. This one touches a band that covers its out-of-band domain on one side.

carrier: {power: 0 dBW, frequency: 50.15 GHz, bandwidth: 100 MHz, spectrum: {type: sm1541-fss}, spurious: none}
band: {low: 50.2 GHz, high: 50.4 GHz}

cases:
  mask: {}
  adjusted: {carrier.spectrum.adjusted: true}
  plus-8-db: {carrier.spectrum.extra: 8 dB}
