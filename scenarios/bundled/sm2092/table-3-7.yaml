format: 1
study: radar-emission
title: Radar system 1 into 1400-1427 MHz, by mask and by spectrum (SM.2092 Table 3-7)
assumptions:
  - The pulses repeat at 380 Hz, the fastest of the staggered rates in Table 3-3.
  - The pulse length lies between the half-amplitude points, and the ramps are straight.

radar:
  power: 97 dBm
  prf: 380 Hz
  spectrum: {type: pulse, pulse: 2 us, rise: 50 ns}
band: {low: 1400 MHz, high: 1427 MHz}

cases:
  spectrum-0ns: {radar.spectrum.rise: 0 ns}
  spectrum-50ns: {}
  spectrum-100ns: {radar.spectrum.rise: 100 ns}
  mask-0ns: {radar.spectrum.type: sm1541-radar, radar.bandwidth: 0.5 MHz, radar.spectrum.rise: 0 ns}
  mask-50ns: {radar.spectrum.type: sm1541-radar, radar.bandwidth: 0.5 MHz}
  mask-100ns: {radar.spectrum.type: sm1541-radar, radar.bandwidth: 0.5 MHz, radar.spectrum.rise: 100 ns}
