format: 1
title: Four GSO networks, one at a time, into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-10)
assumptions:
  - The Report does not place the area; here it is a square centred on the stations.
  - The Report gives no latitudes; they are 39° N for USCSID, 37° N for KOREASAT, and 50° N for the others.
  - Each station points at a satellite on its own longitude.
  - STRATSAT's pattern is given only as A − 25 log φ; S.465 stands in.
  - The step is the 0.5 s of section 8.4.1; section 8.4.1.2 names both that and 0.2 s.
  - The power is the whole carrier's, as in the Report's co-frequency run.
    For USCSID the Report then takes 7 dB off the level for the ratio of the bandwidths.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  square: {lat: 39, lon: -96.5, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 39, lon: -75}
      - {lat: 39, lon: -80}
      - {lat: 39, lon: -95}
      - {lat: 39, lon: -100}
      - {lat: 39, lon: -110}
      - {lat: 39, lon: -118}
    power: 32 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: geo}

cases:
  uscsid: {}
  koreasat:
    areas.square: {lat: 37, lon: 123, size: 2e6 km2}
    emitters.uplinks.sites: [{lat: 37, lon: 123}]
    emitters.uplinks.power: 44 dBW
    emitters.uplinks.antenna: {pattern: s465, gain: 55 dBi}
  stratsat:
    areas.square: {lat: 50, lon: 29, size: 2e6 km2}
    emitters.uplinks.sites: [{lat: 50, lon: 29}]
    emitters.uplinks.power: 36 dBW
    emitters.uplinks.antenna: {pattern: s465, gain: 56 dBi}
  athena:
    areas.square: {lat: 50, lon: 6, size: 2e6 km2}
    emitters.uplinks.sites: [{lat: 50, lon: 1}, {lat: 50, lon: 11}]
    emitters.uplinks.power: 27 dBW
    emitters.uplinks.antenna: {pattern: s465, gain: 63 dBi}
