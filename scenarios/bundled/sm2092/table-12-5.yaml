format: 1
study: footprint
title: Point-to-multipoint stations in one pixel of a nadir sounder at 52.6 GHz (SM.2092 Table 12-5)
assumptions:
  - The antennas are level, so the sensor is 90° from their axes.
  - The power, which only the margin depends on, is the spurious limit of Table 12-6.
  - The central stations have the average side lobes of F.1336, since many of them add.
  - Their beams are 15° high, the least that Table 12-3 allows.

frequency: 52.6 GHz
criterion: {level: -166 dBW, bandwidth: 100 MHz, percent: 0.01}
atmosphere: 3 dB
sensor: {altitude: 850 km, gain: 45 dBi, footprint: {diameter: 16 km}}
emitter:
  power: -43 dBW
  per: 1 MHz
  antenna: {pattern: f1336-sector, gain: 14 dBi, azimuth_width: 90, elevation_width: 15}
population: {density: 0.6 /km2}

cases:
  central: {}
  terminal: {emitter.antenna: {pattern: f1245, gain: 41 dBi}}
