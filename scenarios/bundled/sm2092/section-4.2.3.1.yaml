format: 1
study: emission
title: A fixed link 0.5 MHz below 1400-1427 MHz, by the SM.1541 mask (SM.2092 section 4.2.3.1)
assumptions:
  - QPSK at 2.4 Mbit/s sends 1.2 million symbols a second, which sets the peak density.
  - The Report does not say what lies beyond the mask. Its last level is held, as in section 2.3.1.6.1.

carrier:
  power: 0 dBW
  frequency: 1398.5 MHz
  bandwidth: 2 MHz
  spectrum: {type: sm1541-fixed, symbol_rate: 1.2 MHz}
  spurious: hold
band: {low: 1400 MHz, high: 1427 MHz}
