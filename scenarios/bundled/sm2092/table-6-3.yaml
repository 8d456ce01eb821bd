format: 1
study: footprint
title: PDC mobile stations in the footprints of HYDROS, SMOS and Aquarius (SM.2092 Table 6-3)
assumptions:
  - The frequency is 1413.5 MHz, which the table gives for Aquarius.
  - The footprints are the table's own, for which the Report shows no working.
  - The last two cases find the footprint from the beamwidths of Table 3-2 instead.
  - The specified 60 dBc is in 1 MHz, the reference bandwidth for spurious emissions above 1 GHz. For Aquarius the
    table gives the e.i.r.p. itself, which is −53 dBW at 2.5 dBi.

frequency: 1413.5 MHz
criterion: rs1029-2
sensor: {altitude: 670 km, off_nadir: 40, gain: 35 dBi, footprint: {area: 1402 km2}}
emitter:
  power: -60 dBW
  gain: 2.5 dBi
  losses: {body: 8 dB}
population:
  count: 15000000
  area: 377000 km2
  active: 0.5 %
  indoors: {percent: 50, loss: 12 dB}

cases:
  hydros-specified: {emitter.power: 0.2 W, emitter.attenuation: 60 dB, emitter.per: 1 MHz}
  hydros-measured: {}
  smos-specified:
    sensor: {altitude: 760 km, off_nadir: 32, gain: 9 dBi, footprint: {area: 2638745 km2}}
    emitter.power: 0.2 W
    emitter.attenuation: 60 dB
    emitter.per: 1 MHz
  smos-measured: {sensor: {altitude: 760 km, off_nadir: 32, gain: 9 dBi, footprint: {area: 2638745 km2}}}
  aquarius-1-specified:
    sensor: {altitude: 657 km, off_nadir: 25.8, gain: 29.1 dBi, footprint: {axes: [94 km, 76 km]}}
    emitter.power: -53 dBW
  aquarius-1-measured:
    sensor: {altitude: 657 km, off_nadir: 25.8, gain: 29.1 dBi, footprint: {axes: [94 km, 76 km]}}
  aquarius-2-specified:
    sensor: {altitude: 657 km, off_nadir: 33.8, gain: 28.8 dBi, footprint: {axes: [120 km, 84 km]}}
    emitter.power: -53 dBW
  aquarius-2-measured:
    sensor: {altitude: 657 km, off_nadir: 33.8, gain: 28.8 dBi, footprint: {axes: [120 km, 84 km]}}
  aquarius-3-specified:
    sensor: {altitude: 657 km, off_nadir: 40.3, gain: 28.5 dBi, footprint: {axes: [156 km, 97 km]}}
    emitter.power: -53 dBW
  aquarius-3-measured:
    sensor: {altitude: 657 km, off_nadir: 40.3, gain: 28.5 dBi, footprint: {axes: [156 km, 97 km]}}
  hydros-by-beamwidth: {sensor.footprint: null, sensor.beamwidth: 2.6}
  smos-by-beamwidth: {sensor: {altitude: 760 km, off_nadir: 32, gain: 9 dBi, beamwidth: 71.6}}
