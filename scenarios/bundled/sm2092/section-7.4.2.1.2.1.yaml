format: 1
study: emission
title: One HIBLEO-2 channel into 23.6-24 GHz, by Appendix 3 and by SM.1541 (SM.2092 section 7.4.2.1.2.1)
assumptions:
  - The extended mask is integrated over the whole passive band, which is what the text names for it.

carrier: {power: 3 dBW, frequency: 23.367 GHz, bandwidth: 19 MHz, spectrum: {type: sm1541-fss}}
band: {low: 23.6 GHz, high: 24 GHz}

cases:
  appendix-3: {carrier.spurious: {type: appendix-3, service: space}, band.reference: 200 MHz}
  nearest: {carrier.spectrum.extended: true}
  farthest: {carrier.spectrum.extended: true, carrier.frequency: 23.192 GHz}
