format: 1
study: footprint
title: IMT-2000 mobile stations in the footprints of HYDROS, SMOS and Aquarius (SM.2092 Table 6-4)
assumptions:
  - The frequency is 1413.5 MHz, which the table gives for Aquarius.
  - The footprints are the table's own, for which the Report shows no working.
  - The 2 dB of polarisation loss that the table lists for Aquarius is applied.

frequency: 1413.5 MHz
criterion: rs1029-2
sensor: {altitude: 670 km, off_nadir: 40, gain: 35 dBi, footprint: {area: 1402 km2}}
emitter:
  power: -43 dBW
  gain: 0 dBi
  losses: {body: 8 dB}
population:
  count: 1000000
  area: 377000 km2
  active: 0.5 %
  indoors: {percent: 50, loss: 12 dB}

cases:
  hydros-specified: {}
  hydros-measured: {emitter.power: -56.5 dBW}
  smos-specified: {sensor: {altitude: 760 km, off_nadir: 32, gain: 9 dBi, footprint: {area: 2638745 km2}}}
  smos-measured:
    sensor: {altitude: 760 km, off_nadir: 32, gain: 9 dBi, footprint: {area: 2638745 km2}}
    emitter.power: -56.5 dBW
  aquarius-1-specified:
    sensor: {altitude: 657 km, off_nadir: 25.8, gain: 29.1 dBi, footprint: {axes: [94 km, 76 km]}}
    emitter.losses.polarisation: 2 dB
  aquarius-1-measured:
    sensor: {altitude: 657 km, off_nadir: 25.8, gain: 29.1 dBi, footprint: {axes: [94 km, 76 km]}}
    emitter.losses.polarisation: 2 dB
    emitter.power: -56.5 dBW
  aquarius-2-specified:
    sensor: {altitude: 657 km, off_nadir: 33.8, gain: 28.8 dBi, footprint: {axes: [120 km, 84 km]}}
    emitter.losses.polarisation: 2 dB
  aquarius-2-measured:
    sensor: {altitude: 657 km, off_nadir: 33.8, gain: 28.8 dBi, footprint: {axes: [120 km, 84 km]}}
    emitter.losses.polarisation: 2 dB
    emitter.power: -56.5 dBW
  aquarius-3-specified:
    sensor: {altitude: 657 km, off_nadir: 40.3, gain: 28.5 dBi, footprint: {axes: [156 km, 97 km]}}
    emitter.losses.polarisation: 2 dB
  aquarius-3-measured:
    sensor: {altitude: 657 km, off_nadir: 40.3, gain: 28.5 dBi, footprint: {axes: [156 km, 97 km]}}
    emitter.losses.polarisation: 2 dB
    emitter.power: -56.5 dBW
