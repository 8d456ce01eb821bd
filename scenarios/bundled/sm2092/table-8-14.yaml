format: 1
title: 12 GSO uplinks in Europe into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-14)
assumptions:
  - The Report does not place the area; here it is a square centred on the stations.
  - Table 8-13 does not place its six satellites. Each station points at a satellite on its own longitude.
  - The pattern is ATHENA's, from Table 8-3.
  - The step is the 0.5 s of section 8.4.1; section 8.4.1.2 names both that and 0.2 s.
  - The power is the whole carrier's, as in the Report's co-frequency run.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  europe: {lat: 50.5, lon: 9, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 56, lon: -7}
      - {lat: 59, lon: -2}
      - {lat: 43, lon: -8}
      - {lat: 43, lon: -3}
      - {lat: 49, lon: 3}
      - {lat: 50, lon: 8}
      - {lat: 55, lon: 13}
      - {lat: 42, lon: 14}
      - {lat: 45, lon: 20}
      - {lat: 47, lon: 26}
      - {lat: 59, lon: 19}
      - {lat: 57, lon: 25}
    power: 27 dBW
    antenna: {pattern: s465, gain: 63 dBi}
    pointing: {type: geo}
