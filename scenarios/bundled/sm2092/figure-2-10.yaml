format: 1
study: semi-static
title: A push-broom sensor passes an earth station at 35° of latitude (SM.2092 Figure 2-10)
assumptions:
  - The Report names neither the station nor the sensor. The geometry and the sensor are those of Figure 8-1, whose
    station is also at 35° and points 49° up. The station is KOREASAT's of Table 8-3, whose 200 MHz fill the band.
  - The curve is for the beam at nadir. The case fan is the envelope of all the beams, as in Figure 8-1.

frequency: 31.4 GHz
criterion: rs1029-2
atmosphere: sm2092
emitter: {lat: 35, power: 44 dBW, antenna: {pattern: s465, gain: 55 dBi}, elevation: 49}
sensor: {altitude: 850 km, antenna: {pattern: f1245, gain: 45 dBi}}

cases:
  nadir: {}
  fan: {sensor.fan: 50}
