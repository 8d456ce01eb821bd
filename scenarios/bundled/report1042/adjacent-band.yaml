format: 1
study: sarsat-processor
title: A land mobile station and a radar against the SARSAT 406 MHz processor
assumptions:
  - Report 1042 works no example, so both transmitters are illustrations.
  - The gain curve of Figure 2 is lost. The table is a stand-in that rises toward the limb; replace it with your satellite's.
  - The Report gives only the orbit's altitude. The inclination is the sun-synchronous one.

frequency: 406.025 MHz
time: {duration: 10 d, step: 2 s}

satellite:
  orbit: {altitude: 850 km, inclination: 98.8}
  antenna: {pattern: table, angles: [0, 30, 50, 62, 90, 180], gains: [-4, -2, 2, 3, -5, -15]}

transmitter:
  lat: 50
  lon: 10
  antenna: {pattern: elevation-table, elevations: [0, 10, 20, 40, 90], gains: [5, 4, 0, -7, -15]}
  loss: 2 dB

carrier:
  power: 25 W
  frequency: 406.1125 MHz
  bandwidth: 8 kHz
  spectrum: rrc
  spurious: {type: level, power: -36 dBm, per: 100 kHz}

cases:
  land-mobile: {}
  radar:
    transmitter: {lat: 50, lon: 10, azimuth: 180, elevation: 10, antenna: {pattern: f1245, gain: 25 dBi}}
    carrier:
      power: 100 kW
      frequency: 425 MHz
      spectrum: {type: pulse, pulse: 20 us, rise: 0.5 us, chirp: 1 MHz}
    pulses: {rate: 300 Hz, coherent: true}
