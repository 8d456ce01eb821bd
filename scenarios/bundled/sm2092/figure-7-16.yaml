format: 1
study: semi-static
title: The forward link of DRTS into four conical scanners (SM.2092 Figure 7-16)
assumptions:
  - The unwanted e.i.r.p. is that of Table 7-9. It is sent toward the sensor at every angle, as if the space
    station that the link follows were always in line.
  - The sensors are those of the catalogue, with F.1245 for their patterns. Each beam is held toward the satellite.

frequency: 23.8 GHz
criterion: rs1029-2
angles: {from: 0}
emitter: {altitude: 35786 km, power: 31.4 dBW, gain: 0 dBi}
sensor: {altitude: 817 km, antenna: {pattern: f1245, gain: 40 dBi}, off_nadir: 44.54}

cases:
  megha-tropic: {}
  amsr-e: {sensor.altitude: 705 km, sensor.antenna.gain: 48 dBi, sensor.off_nadir: 47.53}
  amsr: {sensor.altitude: 800 km, sensor.antenna.gain: 48 dBi, sensor.off_nadir: 46.71}
  cmis: {sensor.altitude: 828 km, sensor.antenna.gain: 52 dBi, sensor.off_nadir: 45.43}
