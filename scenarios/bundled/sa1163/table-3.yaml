format: 1
study: power-limit
title: A platform's uplink to a geostationary satellite (SA.1163 Table 3)
assumptions:
  - The frequency is the middle of the band.

frequency: 402 MHz
criterion: sa1163-1-gso
bandwidth: 100 Hz

link:
  transmitter: {power: 7 dBW, loss: 3 dB, gain: 11 dBi}
  altitude: 35880 km
  elevation: 3
  losses: {receiver line: 1.9 dB, polarisation: 0.2 dB, downlink noise: 3 dB, residual carrier: 1.2 dB,
           implementation: 2 dB}
  gain: 9.9 dBi
  noise_temperature: 395.4 K

demodulator: {data_rate: 100 bit/s, required_eb_n0: 8.4 dB}

cases:
  short-term: {percent: 0.1, link.losses.excess path: 1 dB, i_over_n: 13.8 dB}
  long-term: {percent: 20, i_over_n: 8.0 dB}
