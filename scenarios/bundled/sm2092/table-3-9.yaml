format: 1
study: radar-emission
title: Four measured radars into 1400-1427 MHz (SM.2092 Tables 3-9 and 3-12)
assumptions:
  - The mean falls in a straight line, in dB, from the least attenuation at 1400 MHz to the most at 1427 MHz.
  - As in the Report, the top of each spectrum is taken to be the whole peak power, whatever the resolution.

radar:
  hopping_loss: 10 dB
  spectrum: {type: measured, frequencies: [1400 MHz, 1427 MHz], resolution: 1 MHz}
band: {low: 1400 MHz, high: 1427 MHz}
limit: -28.9 dBW

cases:
  radar-1:
    radar.power: 67 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -31.2 dB
    radar.spectrum.levels: [-90, -120]
    radar.spectrum.resolution: 300 kHz
  radar-1-highest:
    radar.power: 67 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -31.2 dB
    radar.spectrum.levels: [-90, -90]
    radar.spectrum.resolution: 300 kHz
  radar-1-lowest:
    radar.power: 67 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -31.2 dB
    radar.spectrum.levels: [-120, -120]
    radar.spectrum.resolution: 300 kHz
  radar-2:
    radar.power: 50 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -15.7 dB
    radar.spectrum.levels: [-55, -89]
  radar-2-highest:
    radar.power: 50 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -15.7 dB
    radar.spectrum.levels: [-55, -55]
  radar-2-lowest:
    radar.power: 50 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -15.7 dB
    radar.spectrum.levels: [-89, -89]
  radar-3:
    radar.power: 46.5 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -10 dB
    radar.spectrum.levels: [-25, -40]
  radar-3-highest:
    radar.power: 46.5 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -10 dB
    radar.spectrum.levels: [-25, -25]
  radar-3-lowest:
    radar.power: 46.5 dBW
    radar.frequency: 1400 MHz
    radar.duty_cycle: -10 dB
    radar.spectrum.levels: [-40, -40]
  radar-4:
    radar.power: 50 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -15.2 dB
    radar.spectrum.levels: [-50, -65]
  radar-4-highest:
    radar.power: 50 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -15.2 dB
    radar.spectrum.levels: [-50, -50]
  radar-4-lowest:
    radar.power: 50 dBW
    radar.frequency: 1350 MHz
    radar.duty_cycle: -15.2 dB
    radar.spectrum.levels: [-65, -65]
