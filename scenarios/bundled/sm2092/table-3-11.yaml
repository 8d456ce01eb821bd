format: 1
title: One rotating radar into SMOS and HYDROS at 1.4 GHz (SM.2092 Table 3-11)
assumptions:
  - The area's figure is lost; here it is a square round a radar at 50° N.
  - The Report gives no duration or step; 16 days is that of its other studies, and 72 ms its step for HYDROS.
  - The radars follow F.1245, as in the Report's semi-dynamic analysis, sized from their greatest transmit gain.
  - Radars 1 and 4 do not scan in elevation. They point 2° up, about half their beam's height. Table 3-3 shapes their
    beams up to 44° and 40°, which F.1245 leaves out.
  - Of the choices in Table 3-3, radar 2 sweeps in 13.7 ms, and radars 3 and 4 turn at 6 rpm.

frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 72 ms}

areas:
  europe: {lat: 50, lon: 10, size: 10e6 km2}

receivers:
  smos: {use: smos}
  hydros: {use: hydros}

emitters:
  radar:
    sites: [{lat: 50, lon: 10}]
    power: 0 dBW
    antenna: {pattern: f1245, gain: 34.5 dBi}
    pointing: {type: rotating, rate: 5 rpm, elevation: 2, random_phase: true}

cases:
  radar-1: {}
  radar-2:
    emitters.radar.antenna.gain: 34.2 dBi
    emitters.radar.pointing.elevation: -7
    emitters.radar.pointing.elevation_scan: {to: 30, period: 13.7 ms}
  radar-3:
    emitters.radar.antenna.gain: 38.9 dBi
    emitters.radar.pointing.rate: 6 rpm
    emitters.radar.pointing.elevation: -1
    emitters.radar.pointing.elevation_scan: {to: 19, period: 73.5 ms}
  radar-4:
    emitters.radar.antenna.gain: 32.5 dBi
    emitters.radar.pointing.rate: 6 rpm
