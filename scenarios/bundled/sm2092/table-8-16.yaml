format: 1
title: Six GSO uplinks in East Asia into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-16)
assumptions:
  - The Report does not place the area; here it is a square centred on the stations.
  - Table 8-15 does not place its satellites. Each station points at a satellite on its own longitude.
  - The pattern is KOREASAT's, from Table 8-3.
  - The step is the 0.5 s of section 8.4.1; section 8.4.1.2 names both that and 0.2 s.
  - The power is the whole carrier's, as in the Report's co-frequency run.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  asia: {lat: 39.5, lon: 127.5, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 37, lon: 113}
      - {lat: 31, lon: 120}
      - {lat: 48, lon: 122}
      - {lat: 40, lon: 128}
      - {lat: 38, lon: 134}
      - {lat: 43, lon: 142}
    power: 44 dBW
    antenna: {pattern: s465, gain: 55 dBi}
    pointing: {type: geo}
