format: 1
title: Five GSO uplinks of type 3 into a push-broom sounder at 50.3 GHz (SM.2092 Table 10-8)
assumptions:
  - The Report gives only the area's size; here it is a square centred on the stations.
  - The Report gives no duration; 16 days is that of its other uplink studies.
  - The beams are one composite, as in section 10.1.4.
  - The power is the whole carrier's, 75.9 dBW of e.i.r.p., as in the Report's co-frequency run.
    The Report then takes 4 dB off the level for the ratio of the bandwidths.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 500 ms}

areas:
  europe: {lat: 50, lon: 20, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites: [{lat: 50, lon: 10}, {lat: 50, lon: 15}, {lat: 50, lon: 20}, {lat: 50, lon: 25}, {lat: 50, lon: 30}]
    power: 15 dBW
    antenna: {pattern: s465, gain: 60.9 dBi}
    pointing: {type: geo}
