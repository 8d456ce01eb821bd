format: 1
study: flux-limit
title: The six Cospas-Sarsat link budgets, and the limits that follow (M.1731 Table 2)
assumptions:
  - The copy consulted does not show how far a merged cell reaches. A value is carried to the right through the
    columns that the notes and the table's own sums apply it to; the 10 dB of fading is the data stream's alone.

frequency: 1544.5 MHz

demodulator: {data_rate: 400 bit/s, required_eb_n0: 8.8 dB, losses: {implementation: 1 dB, beacon modulation: 1 dB}}

cases:
  sarsat-pds:
    criterion: m1731-1-sarp
    downlink: {eirp: 7.1 dBW, distance: 2900 km, g_over_t: 4.3 dB/K}
    downlink.losses: {modulation: 14.1 dB, other: 2.6 dB, short-term fading: 10 dB}
    demodulator: {data_rate: 2400 bit/s, required_eb_n0: 10.6 dB, losses: {implementation: 1 dB}}
  sarsat-sarr:
    criterion: m1731-1-sarr
    uplink: {frequency: 406.05 MHz, eirp: 3 dBW, distance: 2900 km, g_over_t: -34 dB/K}
    uplink.losses: {fading: 2.5 dB}
    downlink: {eirp: 7.1 dBW, distance: 2900 km, g_over_t: 4.3 dB/K}
    downlink.losses: {power sharing: 15.3 dB, modulation: 14.1 dB, other: 2.6 dB}
  cospas-sarr:
    criterion: m1731-1-sarr
    uplink: {frequency: 406.05 MHz, eirp: 3 dBW, distance: 3200 km, g_over_t: -34 dB/K}
    uplink.losses: {fading: 2.5 dB}
    downlink: {eirp: 6.2 dBW, distance: 3200 km, g_over_t: 4.3 dB/K}
    downlink.losses: {power sharing: 15.5 dB, modulation: 6 dB, other: 2.6 dB}
  goes:
    criterion: m1731-1-goes
    uplink: {frequency: 406.05 MHz, eirp: 3 dBW, distance: 41126.3 km, g_over_t: -18.5 dB/K}
    uplink.losses: {polarisation: 4.9 dB}
    downlink: {eirp: 15 dBW, distance: 41126.3 km, g_over_t: 11 dB/K}
    downlink.losses: {power sharing: 18.3 dB, modulation: 3.54 dB, polarisation: 0.35 dB, pointing: 0.2 dB}
    demodulator.gains: {processing: 7 dB}
  msg:
    criterion: m1731-1-msg
    uplink: {frequency: 406.05 MHz, eirp: 3 dBW, distance: 41126.3 km, g_over_t: -22.1 dB/K}
    uplink.losses: {polarisation: 4.5 dB}
    downlink: {eirp: -18.9 dBW, distance: 41126.3 km, g_over_t: 15.5 dB/K}
    downlink.losses: {polarisation: 0.2 dB, pointing: 1 dB}
    demodulator.losses.implementation: 0.5 dB
    demodulator.gains: {coding: 2 dB, processing: 7 dB}
  galileo:
    frequency: 1544.1 MHz
    criterion: m1731-1-galileo
    uplink: {frequency: 406.05 MHz, eirp: 3 dBW, distance: 28354.4 km, g_over_t: -15.7 dB/K}
    uplink.losses: {polarisation: 4 dB, fading: 2.5 dB}
    downlink: {eirp: 1.6 dBW, distance: 28354.4 km, g_over_t: 3 dB/K}
    downlink.losses: {polarisation: 0.2 dB, other: 1 dB, pointing: 0.1 dB}
    demodulator.losses.implementation: 0.5 dB
    demodulator.gains: {coding: 2 dB}
