format: 1
study: emission
title: A space operation uplink that fills 1427-1429 MHz, by the SM.1541 mask (SM.2092 section 5.4.2)
assumptions:
  - The power is spread evenly over the bandwidth, and the integral ends with the mask, as in equation 11.

carrier:
  power: 30 dBW
  frequency: 1428 MHz
  bandwidth: 2 MHz
  spectrum: sm1541-space-operation
  spurious: none
band: {low: 1400 MHz, high: 1427 MHz}
