format: 1
title: Two tracking uplinks into HYDROS and Aquarius at 1.4 GHz (SM.2092 Table 5-2)
assumptions:
  - The Report gives no tracking rule. Each antenna follows the highest satellite of its constellation above 5°,
    and is silent while there is none.
  - The two constellations together are one antenna for each, at the same site.

frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  east-asia: {use: east-asia}

constellations:
  compass-h: {use: compass-h}
  walker: {use: walker-16}

receivers:
  hydros: {use: hydros}
  aquarius: {use: aquarius}

emitters:
  compass-h:
    sites: [{lat: 35, lon: 102}]
    power: 21.6 dBW
    antenna: {pattern: f1245, gain: 41 dBi}
    pointing: {type: track, constellation: compass-h, min_elevation: 5}
  walker:
    sites: [{lat: 35, lon: 102}]
    power: 21.6 dBW
    antenna: {pattern: f1245, gain: 41 dBi}
    pointing: {type: track, constellation: walker, min_elevation: 5}
