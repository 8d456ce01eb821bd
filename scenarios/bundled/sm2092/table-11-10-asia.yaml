format: 1
title: 280 uplinks over Asia, from above the band, into AMSU-A at 50.3 GHz (SM.2092 Tables 11-10 and 11-11)
assumptions:
  - The 35 spot beams are 5 rows of 7 that fill the area; their figure is lost.
  - The antennas follow S.465, sized from their gain.
  - The powers are the unwanted ones printed in Table 11-5, without and with the filter after the modulator.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  asia: {use: asia}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  uplinks:
    deployment:
      type: beam-grid
      area: asia
      rows: 5
      columns: 7
      geo_longitudes: [72, 76, 80, 84, 88, 92, 96, 100, 104, 108, 112, 116, 120, 124, 128, 132]
      reuse: 2
    power: -11.5 dBW
    antenna: {pattern: s465, gain: 65.4 dBi}
    pointing: {type: geo}

# By capacity: dishes of 4.5, 1.8 and 0.3 m.
cases:
  high: {emitters.uplinks.antenna.gain: 65.4 dBi, emitters.uplinks.power: -11.5 dBW}
  medium: {emitters.uplinks.antenna.gain: 57.5 dBi, emitters.uplinks.power: -9.1 dBW}
  low: {emitters.uplinks.antenna.gain: 41.9 dBi, emitters.uplinks.power: -3.9 dBW}
  high-filtered: {emitters.uplinks.antenna.gain: 65.4 dBi, emitters.uplinks.power: -23.7 dBW}
  medium-filtered: {emitters.uplinks.antenna.gain: 57.5 dBi, emitters.uplinks.power: -19.3 dBW}
  low-filtered: {emitters.uplinks.antenna.gain: 41.9 dBi, emitters.uplinks.power: -13.7 dBW}
