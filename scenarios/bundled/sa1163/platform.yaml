format: 1
title: Satellites in low orbit into a platform that is being interrogated (SA.1163 Table 1)
assumptions:
  - The interferers and the platform's site are illustrative, and no operator's. The power is what falls in 100 Hz.
  - The platform has Table 4's gain in every direction, and its line loss, so that the level is where the noise is.
  - The platform receives while it has its geostationary satellite above 3°. Here that is all the time.

frequency: 465 MHz
criterion: sa1163-1-platform
earth: sphere
time: {duration: 4 d, step: 2 s}

constellations:
  relay: {type: geo, longitudes: [0]}
  messaging: {type: walker, satellites: 24, planes: 4, phasing: 1, altitude: 800 km, inclination: 70}

receivers:
  platform:
    sites: [{lat: 50, lon: 0}]
    antenna: {pattern: isotropic, gain: 3 dBi}
    pointing: {type: track, constellation: relay, min_elevation: 3}
    loss: 1 dB

emitters:
  satellites:
    constellation: messaging
    power: -35 dBW
    antenna: {pattern: isotropic}
