format: 1
title: Six MEOSAT-X uplinks into a push-broom sounder at 50.3 GHz (SM.2092 Table 10-10)
assumptions:
  - The Report gives no sites. Here they are evenly spaced at 50° N from 0° to 20° E, the span of Table 10-9's.
  - The Report gives only the area's size; here it is a square centred on the stations.
  - The Report does not say how a station chooses its satellite; here it follows the highest.
  - The Report gives no duration; 16 days is that of its other uplink studies.
  - The beams are one composite, as in section 10.1.4.
  - The power is the whole carrier's, 88 dBW of e.i.r.p., as in the Report's co-frequency run.
    The Report then takes 4 dB off the level for the ratio of the bandwidths.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 500 ms}

areas:
  europe: {lat: 50, lon: 10, size: 2e6 km2}

constellations:
  meosat-x: {use: meosat-x}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites:
      - {lat: 50, lon: 0}
      - {lat: 50, lon: 4}
      - {lat: 50, lon: 8}
      - {lat: 50, lon: 12}
      - {lat: 50, lon: 16}
      - {lat: 50, lon: 20}
    power: 21.92 dBW
    antenna: {pattern: s580, gain: 66.08 dBi}
    pointing: {type: track, constellation: meosat-x, select: highest}
