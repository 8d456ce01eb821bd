format: 1
study: guard-band
title: Guard bands for point-to-point links below 31.3 GHz (SM.2092 Table 9-8)
assumptions:
  - 0 dBsd is the power spread evenly over the channel spacing.
  - Each carrier is stated at the guard band of F.746 Annex 8, 31 MHz, which gives the verdict.

carrier: {power: 0 dBW, spectrum: etsi-pp, spurious: {type: category-b, tapered: true}}
band: {low: 31.3 GHz, high: 31.5 GHz, reference: 100 MHz}
limit: -37.8 dBW

cases:
  3.5-mhz: {carrier.bandwidth: 3.5 MHz, carrier.frequency: 31267.25 MHz}
  7-mhz: {carrier.bandwidth: 7 MHz, carrier.frequency: 31265.5 MHz}
  14-mhz: {carrier.bandwidth: 14 MHz, carrier.frequency: 31262 MHz}
  28-mhz: {carrier.bandwidth: 28 MHz, carrier.frequency: 31255 MHz}
  56-mhz: {carrier.bandwidth: 56 MHz, carrier.frequency: 31241 MHz}
