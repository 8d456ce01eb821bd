format: 1
title: Satellites at a MEOLUT that tracks Galileo (M.1731 Annex 5)
assumptions:
  - The interferers and the site are illustrative, and no operator's. Each satellite has one unfiltered carrier below
    the band, with the same gain toward all the Earth, and 3 dB of polarisation discrimination.
  - The terminal's gain is the Recommendation's. It gives no pattern; this is that of Radio Regulations Appendix 8.
  - Galileo is a nominal Walker 24/3/1. One antenna follows each satellite for as long as it is above 5°.

frequency: 1544.1 MHz
criterion: m1731-1-galileo
earth: sphere
time: {duration: 1 d, step: 1 s}

constellations:
  mobile: {type: walker, satellites: 48, planes: 8, phasing: 1, altitude: 1400 km, inclination: 52}
  galileo: {type: walker, satellites: 24, planes: 3, phasing: 1, altitude: 23222 km, inclination: 56}

receivers:
  meolut:
    sites: [{lat: 50, lon: 0}]
    antenna: {pattern: appendix8, gain: 27 dBi}
    pointing: {type: track, constellation: galileo, min_elevation: 5, select: longest-hold}

emitters:
  satellites:
    constellation: mobile
    carrier: {power: 0 dBW, frequency: 1540 MHz, bandwidth: 200 kHz, spectrum: sinc2}
    antenna: {pattern: isotropic, gain: 10 dBi}
    loss: 3 dB
