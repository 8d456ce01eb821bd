format: 1
study: required-attenuation
title: Provisional limits for uplinks above 50.4 GHz (SM.2092 Table 11-9)
assumptions:
  - The interference is the level that Tables 11-6 to 11-8 print for 0.01 %, not one simulated here.

frequency: 50.3 GHz
criterion: rs1029-2
interference: -136 dBW
power: 15 dBW
bandwidth: 492 MHz
gain: 60.9 dBi

cases:
  uplink-1: {}
  uplink-2: {interference: -138 dBW, power: 13.2 dBW, bandwidth: 252 MHz, gain: 55.8 dBi}
  model-2: {interference: -133 dBW, power: 19.1 dBW, bandwidth: 500 MHz, gain: 64.8 dBi}
