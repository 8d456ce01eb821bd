format: 1
study: flux-limit
title: The five limits, from the inputs of their annexes (M.1731 Annexes 1 to 5)
assumptions:
  - The demodulators' losses and gains, and the data stream's C/N0, are those of Table 2.
  - Nothing is rounded on the way, whereas the annexes round each step to 0.1 dB.

frequency: 1544.5 MHz

demodulator: {data_rate: 400 bit/s, required_eb_n0: 8.8 dB, losses: {implementation: 1 dB, beacon modulation: 1 dB}}

cases:
  goes:
    criterion: m1731-1-goes
    uplink: {c_n0: 31.3 dB-Hz}
    downlink: {c_n0: 43.8 dB-Hz, gain: 33.3 dBi, noise_temperature: 165.96 K}
    demodulator.gains: {processing: 7 dB}
  sarp:
    criterion: m1731-1-sarp
    downlink: {c_n0: 47.8 dB-Hz, gain: 26.7 dBi, noise_temperature: 22.4 dBK}
    demodulator: {data_rate: 2400 bit/s, required_eb_n0: 10.6 dB, losses: {implementation: 1 dB}}
  sarr:
    criterion: m1731-1-sarr
    uplink: {c_n0: 41.3 dB-Hz}
    downlink: {c_n0: 42.5 dB-Hz, gain: 26.7 dBi, noise_temperature: 173.8 K}
  msg:
    criterion: m1731-1-msg
    uplink: {c_n0: 28.1 dB-Hz}
    downlink: {c_n0: 35.5 dB-Hz, gain: 35.7 dBi, noise_temperature: 105 K}
    demodulator.losses.implementation: 0.5 dB
    demodulator.gains: {coding: 2 dB, processing: 7 dB}
  galileo:
    frequency: 1544.1 MHz
    criterion: m1731-1-galileo
    uplink: {c_n0: 35.7 dB-Hz}
    downlink: {c_n0: 46.7 dB-Hz, gain: 27 dBi, noise_temperature: 253 K}
    demodulator.losses.implementation: 0.5 dB
    demodulator.gains: {coding: 2 dB}
