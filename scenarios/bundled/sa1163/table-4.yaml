format: 1
study: power-limit
title: A geostationary satellite's interrogation of a platform (SA.1163 Table 4)
assumptions:
  - The frequency is the middle of the band.

frequency: 465 MHz
criterion: sa1163-1-platform
bandwidth: 100 Hz

link:
  transmitter: {power: 6.2 dBW, loss: 1.5 dB, gain: 10.3 dBi}
  altitude: 35880 km
  elevation: 3
  losses: {receiver line: 1 dB, polarisation: 0.5 dB, residual carrier: 2 dB, implementation: 1.2 dB}
  gain: 3 dBi
  noise_temperature: 1338.3 K

demodulator: {data_rate: 100 bit/s, required_eb_n0: 9.8 dB}

cases:
  short-term: {percent: 0.1, link.losses.excess path: 1 dB, i_over_n: -0.9 dB}
  long-term: {percent: 20, i_over_n: -3.2 dB}
