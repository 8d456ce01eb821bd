format: 1
study: emission
title: An IMT-2000 mobile station above 1400-1427 MHz, by the 3GPP mask (SM.2092 section 6.2.3)
assumptions:
  - The text gives no frequency. The channel is the lowest of the 1427-1452 MHz that section 6.2.5 names.

carrier:
  power: -6 dBW
  frequency: 1429.5 MHz
  bandwidth: 5 MHz
  spectrum: 3gpp-utra
  spurious: {type: level, power: -30 dBm, per: 1 MHz}
band: {low: 1400 MHz, high: 1427 MHz}
