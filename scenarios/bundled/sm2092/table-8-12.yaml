format: 1
title: 18 GSO uplinks in North America into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-12)
assumptions:
  - The Report does not place the area; here it is a square centred on the stations.
  - Table 8-11 gives only longitudes; the stations are at 39° N.
  - Each station points at a satellite on its own longitude.
  - The pattern is USCSID's, from Table 8-3.
  - The step is the 0.5 s of section 8.4.1; section 8.4.1.2 names both that and 0.2 s.
  - The power is the whole carrier's, as in the Report's co-frequency run.
    The Report then takes 7 dB off the level for the ratio of the bandwidths.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  north-america: {lat: 39, lon: -96, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 39, lon: -70}
      - {lat: 39, lon: -74}
      - {lat: 39, lon: -80}
      - {lat: 39, lon: -82}
      - {lat: 39, lon: -84}
      - {lat: 39, lon: -86}
      - {lat: 39, lon: -96}
      - {lat: 39, lon: -98}
      - {lat: 39, lon: -99}
      - {lat: 39, lon: -101}
      - {lat: 39, lon: -103}
      - {lat: 39, lon: -105}
      - {lat: 39, lon: -113}
      - {lat: 39, lon: -114}
      - {lat: 39, lon: -116}
      - {lat: 39, lon: -118}
      - {lat: 39, lon: -119}
      - {lat: 39, lon: -122}
    power: 32 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: geo}
