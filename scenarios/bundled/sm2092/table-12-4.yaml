format: 1
study: footprint
title: Point-to-point links in one pixel of a nadir sounder at 52.6 GHz (SM.2092 Table 12-4)
assumptions:
  - The antennas are level, so the sensor is 90° from their axes.
  - The power, which only the margin depends on, is the spurious limit of Table 12-6.
  - The sensor's gain is the 45 dBi of Table 12-5; the 15 of Table 12-4 is a misprint.

frequency: 52.6 GHz
criterion: {level: -166 dBW, bandwidth: 100 MHz, percent: 0.01}
atmosphere: 3 dB
sensor: {altitude: 850 km, gain: 45 dBi, footprint: {diameter: 16 km}}
emitter:
  power: -43 dBW
  per: 1 MHz
  antenna: {pattern: f1245, gain: 50 dBi}
population: {density: 1 /km2}
