format: 1
study: emission
title: Uplinks at the top of 30-31 GHz into 31.3-31.5 GHz, by the SM.1541 mask (SM.2092 Table 8-18)
assumptions:
  - The stations are those of Table 8-3 whose gain is the table's e.i.r.p. less its power.
  - Each carrier touches 31 GHz, and the integral ends with the mask, as in equation 11.
  - ATHENA's mask ends short of the band, so it is extended, as in section 7.4.2.1.2.1.

carrier: {spectrum: {type: sm1541-fss}}
band: {low: 31.3 GHz, high: 31.5 GHz}

cases:
  uscsid:
    carrier.power: 32 dBW
    carrier.frequency: 30500 MHz
    carrier.bandwidth: 1000 MHz
    carrier.spurious: none
  uscsid-adjusted:
    carrier.power: 32 dBW
    carrier.frequency: 30500 MHz
    carrier.bandwidth: 1000 MHz
    carrier.spurious: none
    carrier.spectrum.adjusted: true
  athena:
    carrier.power: 27 dBW
    carrier.frequency: 30972 MHz
    carrier.bandwidth: 56 MHz
    carrier.spectrum.extended: true
  athena-adjusted:
    carrier.power: 27 dBW
    carrier.frequency: 30972 MHz
    carrier.bandwidth: 56 MHz
    carrier.spectrum.extended: true
    carrier.spectrum.adjusted: true
  koreasat:
    carrier.power: 44 dBW
    carrier.frequency: 30900 MHz
    carrier.bandwidth: 200 MHz
    carrier.spurious: none
  koreasat-adjusted:
    carrier.power: 44 dBW
    carrier.frequency: 30900 MHz
    carrier.bandwidth: 200 MHz
    carrier.spurious: none
    carrier.spectrum.adjusted: true
