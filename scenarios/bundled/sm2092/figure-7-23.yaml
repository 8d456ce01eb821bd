format: 1
title: TDRSS's forward links into AMSU-A, AMSR-E and CMIS at 23.7 GHz (SM.2092 Fig. 7-23)
assumptions:
  - The Report gives no pattern for the relays; F.1245 stands in.
  - The Report gives no orbit for the shuttle; here it is a nominal one, at 300 km and 28.5°.
  - A Walker delta 20/5/1 at 700 km and 70° stands in for the Report's 20 random orbits.
  - The two links that cause most interference are taken as the two that point closest to the sensor.

frequency: 23.7 GHz
criterion: rs1029-2
earth: sphere
time: {duration: 16 d, step: 200 ms}

areas:
  usa-central: {use: usa-central}

constellations:
  tdrss: {use: tdrss}
  iss: {use: iss}
  shuttle: {type: elements, satellites: [{altitude: 300 km, inclination: 28.5}]}
  users: {type: walker, satellites: 20, planes: 5, phasing: 1, altitude: 700 km, inclination: 70}

receivers:
  amsu-a: {use: amsu-a}
  amsr-e: {use: amsr-e}
  cmis: {use: cmis}

emitters:
  forward-links:
    constellation: tdrss
    power: -20.3 dBW
    antenna: {pattern: f1245, gain: 58 dBi}
    pointing: {type: link, constellation: [shuttle, iss, users], links: 2, worst: 2}
