format: 1
study: emission
title: Fixed links at the Appendix 3 limit, in 100 MHz above 52.6 GHz (SM.2092 Table 12-6)
assumptions:
  - The band lies wholly in the spurious domain, as the Report supposes.

carrier: {frequency: 52.4 GHz, spectrum: sm1541-fixed, spurious: {type: appendix-3, service: general}}
band: {low: 52.6 GHz, high: 52.7 GHz}

cases:
  point-to-point: {carrier.power: -20 dBW, carrier.bandwidth: 56 MHz}
  multipoint: {carrier.power: -10 dBW, carrier.bandwidth: 28 MHz}
