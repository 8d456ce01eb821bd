format: 1
study: navigation-budget
title: The whole method of M.1831-1, from spectra and orbits to a verdict
assumptions:
  - Powers, losses and noise are those of Tables 2 and 3. Their signals are unnamed, and are taken to be BPSK(1),
    BPSK(10) and BOC(1,1), sent in 30 MHz and received in 24 MHz.
  - System A has the curves of m1831/section-4. System B, the limits and the acceptable level are illustrations.
frequency: 1575.42 MHz
constellations:
  a: {use: m1831}
  b: {type: walker, satellites: 24, planes: 3, phasing: 1, altitude: 23222 km, inclination: 56}
receiver: {noise: -201.5 dBW/Hz, bandwidth: 24 MHz}
wanted: {power: -158.5 dBW, gain: -4.5 dBi, loss: 2.5 dB, spectrum: bpsk, transmit_bandwidth: 30 MHz}
external: -206.5 dBW/Hz
systems:
  A:
    role: reference
    loss: 1 dB
    signals:
      signal 1: {power: -157.5 dBW, spectrum: bpsk, transmit_bandwidth: 30 MHz}
      signal 2: {power: -160.5 dBW, spectrum: {type: bpsk, chip_rate: 10.23 MHz}, transmit_bandwidth: 30 MHz}
      signal 3: {power: -157.5 dBW, spectrum: {type: boc, subcarrier: 1.023 MHz}, transmit_bandwidth: 30 MHz}
    simulation:
      constellation: a
      received: {elevations: [5, 20, 40, 60, 90], powers: [-155 dBW, -154 dBW, -153 dBW, -153.7 dBW, -155 dBW]}
      antenna: {pattern: elevation-table, elevations: [0, 5, 15, 30, 60, 90], gains: [-7.5, -4.5, -2, 0, 2, 3]}
      time: {duration: 24 h, step: 5 min}
      percentile: 99.99
  SBAS:
    role: remaining
    aggregate_gain: 7.7 dB
    loss: 1 dB
    signals:
      signal 1: {power: -160.5 dBW, spectrum: bpsk, transmit_bandwidth: 30 MHz}
  B:
    role: alternate
    alpha: 1
    loss: 1 dB
    signals:
      signal 0: {power: -154 dBW, spectrum: {type: boc, subcarrier: 1.023 MHz}, transmit_bandwidth: 30 MHz}
    simulation:
      constellation: b
      received: {elevations: [0], powers: [-157 dBW]}
      antenna: {pattern: elevation-table, elevations: [0, 5, 15, 30, 60, 90], gains: [-7.5, -4.5, -2, 0, 2, 3]}
      time: {duration: 24 h, step: 5 min}
      percentile: 99.99
limits: {c_n0: 33 dB-Hz, degradation: 0.5 dB}
apportionment: {acceptable: -196 dBW/Hz, navigation: 0.89, primary: 0.1, other: 0.01, system: B}
