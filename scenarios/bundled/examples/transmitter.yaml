format: 1
study: emission
title: Spectral regrowth of a QPSK uplink beside the 50.2-50.4 GHz passive band
assumptions:
  - The amplifier has no memory and no noise. Its constants are typical, and are not those of a product.

carrier:
  power: 10 dBW
  frequency: 50.1 GHz
  bandwidth: 100 MHz      # the symbol rate
  spectrum: {type: simulated, modulation: qpsk, rolloff: 0.35, amplifier: rapp, backoff: 3 dB}
band: {low: 50.2 GHz, high: 50.4 GHz}
limit: -20 dBW

cases:
  backoff-1dB: {carrier.spectrum.backoff: 1 dB}
  backoff-3dB: {}
  backoff-6dB: {carrier.spectrum.backoff: 6 dB}
  backoff-10dB: {carrier.spectrum.backoff: 10 dB}
  tube-1dB: {carrier.spectrum.amplifier: saleh, carrier.spectrum.backoff: 1 dB}
  tube-1dB-filtered:
    carrier.spectrum.amplifier: saleh
    carrier.spectrum.backoff: 1 dB
    carrier.filter: {type: chebyshev, order: 4, ripple: 0.1 dB, bandwidth: 135 MHz}
