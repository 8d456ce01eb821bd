format: 1
title: Satellites at a LEOLUT that tracks Sarsat (M.1731 Annexes 2 and 3)
assumptions:
  - The interferers and the site are illustrative, and no operator's. Each satellite has one unfiltered carrier below
    the band, with the same gain toward all the Earth, and 3 dB of polarisation discrimination.
  - The terminal's gain is the Recommendation's. It gives no pattern; this is that of Radio Regulations Appendix 8.
  - Sarsat is four sun-synchronous satellites at the Recommendation's 850 km, each followed for its pass above 5°.

frequency: 1544.5 MHz
criterion: m1731-1-sarp
earth: sphere
time: {duration: 4 d, step: 1 s}

constellations:
  mobile: {type: walker, satellites: 48, planes: 8, phasing: 1, altitude: 1400 km, inclination: 52}
  sarsat: {type: walker, pattern: star, satellites: 4, planes: 4, phasing: 1, altitude: 850 km, inclination: 98.8}

receivers:
  leolut:
    sites: [{lat: 50, lon: 0}]
    antenna: {pattern: appendix8, gain: 26.7 dBi}
    pointing: {type: track, constellation: sarsat, min_elevation: 5, select: longest-hold}

emitters:
  satellites:
    constellation: mobile
    carrier: {power: 0 dBW, frequency: 1540 MHz, bandwidth: 200 kHz, spectrum: sinc2}
    antenna: {pattern: isotropic, gain: 10 dBi}
    loss: 3 dB

cases:
  sarp: {}
  sarr: {criterion: m1731-1-sarr}
