format: 1
title: Five GSO uplinks of 55.8 dBi into a push-broom sounder at 50.3 GHz (SM.2092 Table 11-7)
assumptions:
  - The Report says only that the area covers Europe; here it is a square centred on the stations.
  - Table 11-4 prints an e.i.r.p. of 69.8 dBW. Its power and gain, and the text, give 69 dBW.
  - The Report gives no duration; 16 days is that of its other uplink studies.
  - The beams are one composite, as in section 11.1.4.
  - The power is the whole carrier's, 69 dBW of e.i.r.p., as in the Report's co-frequency run.
    The Report then takes 1 dB off the level for the ratio of the bandwidths.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 500 ms}

areas:
  europe: {lat: 50, lon: 8, size: 2e6 km2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  uplinks:
    sites: [{lat: 50, lon: 0}, {lat: 50, lon: 5}, {lat: 50, lon: 9}, {lat: 50, lon: 13}, {lat: 50, lon: 16}]
    power: 13.2 dBW
    antenna: {pattern: s465, gain: 55.8 dBi}
    pointing: {type: geo}
