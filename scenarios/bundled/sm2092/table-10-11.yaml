format: 1
study: required-attenuation
title: Provisional limits for uplinks below 50.2 GHz (SM.2092 Table 10-11)
assumptions:
  - The interference is the level that Tables 10-7 to 10-10 print for 0.01 %, not one simulated here.

frequency: 50.3 GHz
criterion: rs1029-2
interference: -123 dBW
power: 11.8 dBW
bandwidth: 200 MHz
gain: 68.2 dBi

cases:
  type-1: {}
  type-3: {interference: -141 dBW, power: 15 dBW, bandwidth: 492 MHz, gain: 60.9 dBi}
  type-4: {interference: -142 dBW, power: 12.8 dBW, bandwidth: 252 MHz, gain: 55.8 dBi}
  meosat: {interference: -121 dBW, power: 21.92 dBW, bandwidth: 500 MHz, gain: 66.08 dBi}
