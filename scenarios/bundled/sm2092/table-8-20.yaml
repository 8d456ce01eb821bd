format: 1
title: USCSID and USCSID-P uplinks into a push-broom sounder at 31.4 GHz (SM.2092 Table 8-20)
assumptions:
  - The sites are shown only in Fig. 8-13; here they are at 39° N, and 77°, 98° and 118° W.
  - The Report does not pair sites with satellites. The western site takes the two over the Pacific, and the central
    site the nearer two over the Atlantic.
  - The power is the Report's unwanted emission in the passive band.
  - The Report does not say which of its three areas the table is for; the comparison takes the eastern one.
  - The levels are before the 2 dB of polarisation loss that Table 8-19 takes off.

frequency: 31.4 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  east: {use: usa-east}
  central: {use: usa-central}
  west: {use: usa-west}

constellations:
  uscsid-p: {use: uscsid-p}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  gso:
    sites:
      - {lat: 39, lon: -77, geo_longitude: -10}
      - {lat: 39, lon: -77, geo_longitude: -13}
      - {lat: 39, lon: -98, geo_longitude: -24}
      - {lat: 39, lon: -98, geo_longitude: -30}
      - {lat: 39, lon: -118, geo_longitude: -141}
      - {lat: 39, lon: -118, geo_longitude: -144}
    power: -9.76 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: geo}
  heo:
    sites: [{lat: 39, lon: -77}, {lat: 39, lon: -118}]
    power: -9.76 dBW
    antenna: {pattern: s1428, gain: 70 dBi}
    pointing: {type: track, constellation: uscsid-p, min_elevation: 10, select: farthest-from-gso}

cases:
  composite: {}
  beams: {receivers.push-broom.scan.composite: false}
