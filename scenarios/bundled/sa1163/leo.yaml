format: 1
title: Transmitters on the ground into an ARGOS-like satellite (SA.1163 Table 1)
assumptions:
  - The interferers and the platform's site are illustrative, and no operator's. The power is what falls in 1,600 Hz.
  - The Recommendation gives no orbit or antenna. This one is sun-synchronous at 850 km, with 0 dBi toward all the Earth.
  - Only the time for which the platform has the satellite above 5° counts.

frequency: 402 MHz
criterion: sa1163-1-leo
earth: sphere
time: {duration: 30 d, step: 2 s}

areas:
  reception: {lat: 50, lon: 0, min_elevation: 5}

receivers:
  argos:
    orbit: {altitude: 850 km, inclination: 98.8}
    antenna: {pattern: isotropic}
    scan: {type: fixed, beams: [{off_nadir: 0}]}

emitters:
  stations:
    deployment: {type: grid, area: {south: 40, north: 55, west: 0, east: 25}, rows: 5, columns: 10}
    power: -40 dBW
    activity: 0.1
    antenna: {pattern: isotropic}
