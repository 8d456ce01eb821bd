format: 1
study: emission
title: Three QPSK uplinks into 50.2-50.4 GHz, without and with a filter (SM.2092 Table 10-6)
assumptions:
  - As the Report's text says, the symbol rate is the stated bandwidth, and the filter is tuned to the carrier.

carrier: {spectrum: sinc2}
band: {low: 50.2 GHz, high: 50.4 GHz}

cases:
  dish-30cm: {carrier.power: 12.5 dBW, carrier.bandwidth: 9.6 MHz, carrier.frequency: 50190 MHz}
  dish-180cm: {carrier.power: 4.4 dBW, carrier.bandwidth: 27 MHz, carrier.frequency: 50185 MHz}
  dish-450cm: {carrier.power: 2.7 dBW, carrier.bandwidth: 112 MHz, carrier.frequency: 50140 MHz}
  dish-30cm-filtered:
    carrier.power: 12.5 dBW
    carrier.bandwidth: 9.6 MHz
    carrier.frequency: 50190 MHz
    carrier.filter: {type: sm2092, edge: 50.2 GHz}
  dish-180cm-filtered:
    carrier.power: 4.4 dBW
    carrier.bandwidth: 27 MHz
    carrier.frequency: 50185 MHz
    carrier.filter: {type: sm2092, edge: 50.2 GHz}
  dish-450cm-filtered:
    carrier.power: 2.7 dBW
    carrier.bandwidth: 112 MHz
    carrier.frequency: 50140 MHz
    carrier.filter: {type: sm2092, edge: 50.2 GHz}
