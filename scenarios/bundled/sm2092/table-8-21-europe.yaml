format: 1
title: 240 uplinks over Europe into AMSU-A at 31.4 GHz (SM.2092 Tables 8-21 and 8-22)
assumptions:
  - The 48 spot beams are 8 rows of 6 that fill the area; their figure is lost.
  - The antennas follow S.465, sized from their gain.
  - Each power is the printed unwanted e.i.r.p. less the gain.
  - The criterion is the Report's for present sensors, 6 dB above that for the push-broom.

frequency: 31.4 GHz
criterion: {level: -160 dBW, bandwidth: 200 MHz, percent: 0.01}
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  europe: {use: europe}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  uplinks:
    deployment:
      type: beam-grid
      area: europe
      rows: 8
      columns: 6
      geo_longitudes: [-1, 3, 7, 11, 15, 19, 23, 27, 31, 35]
      reuse: 2
    power: -22.0 dBW
    antenna: {pattern: s465, gain: 63.4 dBi}
    pointing: {type: geo}

# By capacity: dishes of 6.1, 2.4 and 0.75 m, without and with a filter after the modulator.
cases:
  high: {emitters.uplinks.antenna.gain: 63.4 dBi, emitters.uplinks.power: -22.0 dBW}
  high-filtered: {emitters.uplinks.antenna.gain: 63.4 dBi, emitters.uplinks.power: -53.5 dBW}
  medium: {emitters.uplinks.antenna.gain: 54.7 dBi, emitters.uplinks.power: -24.2 dBW}
  medium-filtered: {emitters.uplinks.antenna.gain: 54.7 dBi, emitters.uplinks.power: -56.2 dBW}
  low: {emitters.uplinks.antenna.gain: 45.2 dBi, emitters.uplinks.power: -25.5 dBW}
  low-filtered: {emitters.uplinks.antenna.gain: 45.2 dBi, emitters.uplinks.power: -57.5 dBW}
