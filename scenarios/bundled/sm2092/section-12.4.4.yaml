format: 1
title: 2,620 fixed-link transmitters into AMSU-A at 52.7 GHz (SM.2092 section 12.4.4)
assumptions:
  - The Report does not name its 131 cities; these are GeoNames' largest in the United States, within the
    10 million km² of section 4.3.2.3.
  - The links lie round each city as in section 4.3.2.1, with level beams.
  - The criterion is section 12.3's −166 dBW in 100 MHz. It and Resolution 738's −33 dBW are raised by 3 dB, to the
    200 MHz of Table 12-8.
  - The gas loss is the Report's own fit, in place of the P.676-5 that this section names.

frequency: 52.7 GHz
criterion: {level: -163 dBW, bandwidth: 200 MHz, percent: 0.01}
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  east: {use: usa-east}
  central: {use: usa-central}
  west: {use: usa-west}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  links:
    deployment:
      type: city-links
      area: {south: 28.4234, north: 49.5766, west: -122.6841, east: -73.3159}
      countries: [US]
      cities: 131
      links: 10
    power: -27.0 dBW
    antenna: {pattern: f1245, gain: 38 dBi}

cases:
  5-mhz: {}
  50-mhz: {emitters.links.power: -35.4 dBW}
  resolution-738: {emitters.links.power: -30 dBW}
