format: 1
title: Two uplinks to USCSID-P into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-17)
assumptions:
  - The Report does not place the area; here it is a square midway between the stations, and holds neither.
  - The Report gives only longitudes; the stations are at 39° N.
  - The duration is that of section 8.4.1.2, and the step that of section 8.4.1.
  - The power is the whole carrier's, as in the Report's co-frequency run.
    The Report then takes 7 dB off the level for the ratio of the bandwidths.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 45 d, step: 500 ms}

areas:
  north-america: {lat: 39, lon: -96.5, size: 2e6 km2}

constellations:
  uscsid-p: {use: uscsid-p}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 39, lon: -75}
      - {lat: 39, lon: -118}
    power: 32 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: track, constellation: uscsid-p, min_elevation: 10, select: farthest-from-gso}
