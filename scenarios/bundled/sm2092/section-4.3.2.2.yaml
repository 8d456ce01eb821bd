format: 1
title: 3,000 fixed links in Europe into HYDROS and SMOS (SM.2092 section 4.3.2.2)
assumptions:
  - The maps are lost. The links have CEPT's characteristics, so the land is a square round 50° N 10° E, and the sea
    a square of the Atlantic just off its coast.
  - Each link is one transmitter near a city, drawn in proportion to its people, level and on a random azimuth.
  - The distributions of gain and elevation are lost. The gains are spread evenly over Table 4-2's range.
  - The Report gives no duration or step; 16 days is that of its other studies, and 720 ms, ten of its steps for
    HYDROS, still reaches 125 azimuths of the scan.

frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 720 ms}

areas:
  land: {lat: 50, lon: 10, size: 10e6 km2}
  sea: {lat: 45, lon: -33, size: 10e6 km2}

receivers:
  hydros: {use: hydros}
  smos: {use: smos}

emitters:
  links:
    deployment: {type: population, area: land, stations: 3000}
    power: 0 dBW
    antenna: {pattern: f1245, gain: 31 dBi}
    draw:
      azimuth: {uniform: [0, 360]}
      gain: {uniform: [8 dBi, 31 dBi]}
