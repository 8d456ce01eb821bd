format: 1
study: semi-static
title: The forward link of DRTS into a push-broom sensor (SM.2092 Figure 7-17 and Table 7-9)
assumptions:
  - The unwanted e.i.r.p. is that of Table 7-9. It is sent toward the sensor at every angle, as if the space
    station that the link follows were always in line.
  - F.1245 stands in for the pattern of the cold-sky antenna, which looks toward the satellite.

frequency: 23.8 GHz
criterion: rs1029-2
angles: {from: 0}
emitter: {altitude: 35786 km, power: 31.4 dBW, gain: 0 dBi}
sensor: {altitude: 850 km, antenna: {pattern: f1245, gain: 35 dBi}, off_nadir: 83}

cases:
  cold-sky: {}
  fan: {sensor: {altitude: 850 km, antenna: {pattern: f1245, gain: 45 dBi}, fan: 50}}
