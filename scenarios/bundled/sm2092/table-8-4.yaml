format: 1
study: emission
title: Three QPSK uplinks into 31.3-31.5 GHz, without and with a filter (SM.2092 Table 8-4)
assumptions:
  - As the Report's text says, the symbol rate is the stated bandwidth, and the filter is tuned to the carrier.

carrier: {spectrum: sinc2}
band: {low: 31.3 GHz, high: 31.5 GHz}

cases:
  dish-75cm: {carrier.power: 5.4 dBW, carrier.bandwidth: 27 MHz, carrier.frequency: 30980 MHz}
  dish-240cm: {carrier.power: 3.7 dBW, carrier.bandwidth: 64 MHz, carrier.frequency: 30950 MHz}
  dish-610cm: {carrier.power: 1.9 dBW, carrier.bandwidth: 200 MHz, carrier.frequency: 30875 MHz}
  dish-75cm-filtered:
    carrier.power: 5.4 dBW
    carrier.bandwidth: 27 MHz
    carrier.frequency: 30980 MHz
    carrier.filter: {type: sm2092, edge: 31 GHz}
  dish-240cm-filtered:
    carrier.power: 3.7 dBW
    carrier.bandwidth: 64 MHz
    carrier.frequency: 30950 MHz
    carrier.filter: {type: sm2092, edge: 31 GHz}
  dish-610cm-filtered:
    carrier.power: 1.9 dBW
    carrier.bandwidth: 200 MHz
    carrier.frequency: 30875 MHz
    carrier.filter: {type: sm2092, edge: 31 GHz}
