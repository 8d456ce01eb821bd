format: 1
title: Transmitters on the ground into a geostationary data collection receiver (SA.1163 Table 1)
assumptions:
  - The interferers and the platform's site are illustrative, and no operator's. The power is what falls in 100 Hz.
  - The receiver has Table 3's gain toward all the Earth, and its line loss, so that the level is where the noise is.
  - Only the time for which the platform has the satellite above 3° counts. Here that is all of it.

frequency: 402 MHz
criterion: sa1163-1-gso
earth: sphere
time: {duration: 2 d, step: 1 s}

areas:
  reception: {lat: 50, lon: 0, min_elevation: 3}

receivers:
  relay:
    orbit: {geo_longitude: 0}
    antenna: {pattern: isotropic, gain: 9.9 dBi}
    scan: {type: fixed, beams: [{off_nadir: 0}]}
    loss: 1.9 dB

emitters:
  stations:
    deployment: {type: grid, area: {south: 40, north: 55, west: 0, east: 25}, rows: 5, columns: 10}
    power: -20 dBW
    activity: 0.1
    antenna: {pattern: isotropic}
