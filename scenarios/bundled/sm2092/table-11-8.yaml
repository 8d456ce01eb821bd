format: 1
title: Five GSO uplinks of 64.8 dBi into a push-broom sounder at 50.3 GHz (SM.2092 Table 11-8)
assumptions:
  - The Report gives only the area's size; here it is a square centred on the stations.
  - The stations span 2,300 km, so the outer two lie outside that square.
  - The Report gives no duration; 16 days is that of its other uplink studies.
  - The beams are one composite, as in section 11.1.4.
  - The power is the whole carrier's, 83.9 dBW of e.i.r.p., as in the Report's co-frequency run.
    The Report then takes 4 dB off the level for the ratio of the bandwidths.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 500 ms}

areas:
  europe: {lat: 50, lon: 16, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites: [{lat: 50, lon: 0}, {lat: 50, lon: 8}, {lat: 50, lon: 16}, {lat: 50, lon: 24}, {lat: 50, lon: 32}]
    power: 19.1 dBW
    antenna: {pattern: s465, gain: 64.8 dBi}
    pointing: {type: geo}
