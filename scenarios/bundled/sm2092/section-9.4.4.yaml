format: 1
title: Fixed links in the United States into AMSU-A at 31.4 GHz (SM.2092 section 9.4.4)
assumptions:
  - The Report does not list its 222 licensed stations. Here they are drawn near cities, in proportion to their people,
    within the 10 million km² of section 4.3.2.3, with level beams on random azimuths.
  - Nor does it list their powers, so only its runs at Resolution 738's −38 dBW in 100 MHz are here.
  - The criterion is that of section 9.3. Levels are in its 100 MHz, 3 dB below those of the Report's figures.
  - Tenfold growth gives 2,220 stations; the Report prints 2,222.
  - The gas loss is the Report's own fit, in place of the P.676-5 that this section names.

frequency: 31.4 GHz
criterion: {level: -163 dBW, bandwidth: 100 MHz, percent: 0.01}
earth: sphere
atmosphere: sm2092
time: {duration: 3 d, step: 200 ms}

areas:
  east: {use: usa-east}
  central: {use: usa-central}
  west: {use: usa-west}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  links:
    deployment: &licensed
      type: population
      area: {south: 28.4234, north: 49.5766, west: -122.6841, east: -73.3159}
      countries: [US]
      stations: 222
    power: -38 dBW
    antenna: {pattern: f1245, gain: 38.1 dBi}
    draw: {azimuth: {uniform: [0, 360]}}

cases:
  licensed: {}
  growth:
    emitters.links.deployment: {type: growth, around: *licensed, factor: 10}
    emitters.links.draw: null
