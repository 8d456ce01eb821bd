format: 1
title: One GSO uplink into a push-broom sounder at 31.4 GHz (SM.2092 section 8.4.1.1)
assumptions:
  - The Report does not place the area; here it is a square centred on the stations.
  - The station is at 0° E, and points at a satellite on its own longitude.
  - The patterns are those of Table 8-3 for the same gains. The duration is that of section 8.4.1.2.
  - The Report judges every fifth beam on its own; here the single beams pool their samples.
  - The power is the whole carrier's, as in the Report's co-frequency run.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  square: {lat: 50, lon: 0, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 50, lon: 0}
    power: 32 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: geo}

cases:
  composite: {}
  beams-70-dbi:
    receivers.push-broom.scan.composite: false
    emitters.uplinks.power: 30 dBW
  beams-55-dbi:
    receivers.push-broom.scan.composite: false
    emitters.uplinks.power: 45 dBW
    emitters.uplinks.antenna: {pattern: s465, gain: 55 dBi}
