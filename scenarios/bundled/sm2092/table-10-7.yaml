format: 1
title: Five GSO uplinks of type 1 into a push-broom sounder at 50.3 GHz (SM.2092 Table 10-7)
assumptions:
  - The Report gives only the area's size; here it is a square centred on the stations.
  - Table 10-4 gives the side lobes as A − 25 log φ, without A. Here they follow S.465, where A is 32.
  - The Report gives no duration; 16 days is that of its other uplink studies.
  - The beams are one composite, as in section 10.1.4.
  - The power is the whole carrier's, 80 dBW of e.i.r.p., as in the Report's co-frequency run.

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
    power: 11.8 dBW
    antenna: {pattern: s465, gain: 68.2 dBi}
    pointing: {type: geo}
