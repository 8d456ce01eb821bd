format: 1
title: Geostationary downlinks reflected off a calm sea into a conical scanner at 18.7 GHz
assumptions:
  - Every input is an illustration, not any operator's.
  - Three satellites each put 10 dBW into the band, through a beam that covers the Earth.
  - The whole surface is a smooth sea, whose permittivity is 36 - 38j. A rough one would spread and lower the glint.
  - The sensor has AMSR-E's orbit and scan, with a gain of 47 dBi.
  - Gas loss is left out.

frequency: 18.7 GHz
criterion: rs2017-0
time: {duration: 16 d, step: 50 ms}
trials: 16

areas:
  atlantic: {lat: 40, lon: -45, size: 1e7 km2}

constellations:
  broadcasters: {type: geo, longitudes: [-75, -45, -15]}

receivers:
  imager: {use: amsr-e, antenna: {gain: 47 dBi}}

emitters:
  downlinks:
    constellation: broadcasters
    power: 10 dBW
    antenna: {pattern: s672, gain: 19 dBi, width: 17.4}
    reflection: {permittivity: {real: 36, imaginary: 38}}
