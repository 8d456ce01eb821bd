format: 1
title: 280 uplinks of 4.5 m over Asia into AMSU-A at 50.3 GHz (SM.2092 Table 10-12)
assumptions:
  - The 35 spot beams are 5 rows of 7 that fill the area; their figure is lost.
  - The antennas follow S.465, sized from their gain.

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
