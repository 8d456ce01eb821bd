format: 1
study: emission
title: Fixed links at the Appendix 3 limit, in 100 MHz above 31.3 GHz (SM.2092 Table 9-6)
assumptions:
  - The band lies wholly in the spurious domain, as the Report supposes.

carrier: {frequency: 31.1 GHz, spectrum: sm1541-fixed, spurious: {type: appendix-3, service: general}}
band: {low: 31.3 GHz, high: 31.5 GHz, reference: 100 MHz}

cases:
  point-to-point: {carrier.power: 0 dBW, carrier.bandwidth: 56 MHz}
  multipoint: {carrier.power: 10 dBW, carrier.bandwidth: 50 MHz}
