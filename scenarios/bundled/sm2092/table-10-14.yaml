format: 1
title: Fewer uplinks over Asia, from below the band, into AMSU-A at 50.3 GHz (SM.2092 Table 10-14)
assumptions:
  - The 35 spot beams are 5 rows of 7 that fill the area; their figure is lost.
  - The antennas follow S.465, sized from their gain.
  - The Report does not say which satellites remain of the 16. Here they are the middle ones, still 4° apart.
  - Each satellite takes the next set of beams, so the fewest stations are 21; the Report has 24.
  - The powers are Table 10-6's without the filter. The permitted e.i.r.p. does not depend on them.

frequency: 50.3 GHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}

areas:
  asia: {use: asia}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  uplinks:
    deployment:
      type: beam-grid
      area: asia
      rows: 5
      columns: 7
      geo_longitudes: [72, 76, 80, 84, 88, 92, 96, 100, 104, 108, 112, 116, 120, 124, 128, 132]
      reuse: 2
    power: -11.5 dBW
    antenna: {pattern: s465, gain: 65.4 dBi}
    pointing: {type: geo}

# By capacity: dishes of 4.5, 1.8 and 0.3 m.
cases:
  high-reuse2-16sats: {}
  high-reuse2-8sats:
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  high-reuse2-4sats:
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  high-reuse2-2sats:
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
  high-reuse4-16sats:
    emitters.uplinks.deployment.reuse: 4
  high-reuse4-8sats:
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  high-reuse4-4sats:
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  high-reuse4-2sats:
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
  medium-reuse2-16sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
  medium-reuse2-8sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  medium-reuse2-4sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  medium-reuse2-2sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
  medium-reuse4-16sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.reuse: 4
  medium-reuse4-8sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  medium-reuse4-4sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  medium-reuse4-2sats:
    emitters.uplinks.antenna.gain: 57.5 dBi
    emitters.uplinks.power: -9.1 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
  low-reuse2-16sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
  low-reuse2-8sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  low-reuse2-4sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  low-reuse2-2sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
  low-reuse4-16sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.reuse: 4
  low-reuse4-8sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [88, 92, 96, 100, 104, 108, 112, 116]
  low-reuse4-4sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [96, 100, 104, 108]
  low-reuse4-2sats:
    emitters.uplinks.antenna.gain: 41.9 dBi
    emitters.uplinks.power: -3.7 dBW
    emitters.uplinks.deployment.reuse: 4
    emitters.uplinks.deployment.geo_longitudes: [100, 104]
