format: 1
study: emission
title: Fixed links below 52.6 GHz, by the envelope of Table 12-7 with its last level held (SM.2092 section 12.4.3.2.1)
assumptions:
  - Each channel ends 40 MHz below the band, and 0 dBsd is the power spread evenly over it.

carrier:
  power: -10 dBW
  spectrum: {type: sm1541-fixed, system: envelope}
  spurious: hold
band: {low: 52.6 GHz, high: 52.7 GHz}

cases:
  3.5-mhz: {carrier.bandwidth: 3.5 MHz, carrier.frequency: 52558.25 MHz}
  7-mhz: {carrier.bandwidth: 7 MHz, carrier.frequency: 52556.5 MHz}
  14-mhz: {carrier.bandwidth: 14 MHz, carrier.frequency: 52553 MHz}
  28-mhz: {carrier.bandwidth: 28 MHz, carrier.frequency: 52546 MHz}
  56-mhz: {carrier.bandwidth: 56 MHz, carrier.frequency: 52532 MHz}
