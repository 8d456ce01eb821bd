format: 1
title: USCSID and USCSID-P uplinks into AMSU-A at 31.4 GHz (SM.2092 Figs 8-14 to 8-16)
assumptions:
  - The sites are shown only in Fig. 8-13; here they are at 39° N, and 77°, 98° and 118° W.
  - The Report does not pair sites with satellites. The western site takes the two over the Pacific, and the central
    site the nearer two over the Atlantic.
  - The power is the Report's unwanted emission in the passive band.
  - The criterion is the Report's for present sensors, 6 dB above that for the push-broom.

frequency: 31.4 GHz
criterion: {level: -160 dBW, bandwidth: 200 MHz, percent: 0.01}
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
  amsu-a: {use: amsu-a}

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
