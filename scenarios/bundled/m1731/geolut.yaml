format: 1
title: Satellites and an aircraft at a GEOLUT (M.1731 Annexes 1 and 4)
assumptions:
  - The interferers and the site are illustrative, and no operator's. Each satellite has one unfiltered carrier below
    the band, with the same gain toward all the Earth, and 3 dB of polarisation discrimination.
  - The terminal's gain is the Recommendation's. It gives no pattern; this is that of Radio Regulations Appendix 8.
  - The aircraft circles to the south, and crosses the beam. Its unwanted power is flat over the 200 kHz.

frequency: 1544.5 MHz
criterion: m1731-1-goes
earth: sphere
time: {duration: 12 h, step: 1 s}

constellations:
  mobile: {type: walker, satellites: 48, planes: 8, phasing: 1, altitude: 1400 km, inclination: 52}
  flight:
    type: aircraft
    flights: [{lat: 49.86, lon: 0, altitude: 10 km, heading: 90, speed: 800 km/h, radius: 30 km}]

receivers:
  geolut:
    sites: [{lat: 50, lon: 0}]
    antenna: {pattern: appendix8, gain: 33.3 dBi}
    pointing: {type: geo}

emitters:
  satellites:
    constellation: mobile
    carrier: {power: 0 dBW, frequency: 1540 MHz, bandwidth: 200 kHz, spectrum: sinc2}
    antenna: {pattern: isotropic, gain: 10 dBi}
    loss: 3 dB
  aircraft:
    constellation: flight
    power: -70 dBW
    antenna: {pattern: isotropic}

cases:
  goes: {}
  msg: {criterion: m1731-1-msg, receivers.geolut.antenna.gain: 35.7 dBi}
