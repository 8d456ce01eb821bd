format: 1
study: required-attenuation
title: Provisional limits for uplinks below 31.3 GHz (SM.2092 Table 8-18)
assumptions:
  - The interference is the level that Tables 8-12, 8-14, 8-16 and 8-17 print for 0.01 %, not one simulated here.

frequency: 31.4 GHz
criterion: rs1029-2
interference: -113 dBW
power: 32 dBW
bandwidth: 1000 MHz
gain: 70 dBi

cases:
  north-america: {}
  europe: {interference: -119 dBW, power: 27 dBW, bandwidth: 56 MHz, gain: 63 dBi}
  asia: {interference: -102 dBW, power: 44 dBW, bandwidth: 200 MHz, gain: 55 dBi}
  uscsid-p: {interference: -104 dBW}
