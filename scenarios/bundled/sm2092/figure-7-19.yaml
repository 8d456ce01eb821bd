format: 1
title: HIBLEO-2's crosslinks into AMSU-A, AMSR-E and CMIS at 23.7 GHz (SM.2092 Figs 7-19 and 7-20)
assumptions:
  - F.1245 stands in for the crosslink pattern of Fig. 7-10.
  - A satellite's four links go to its four nearest neighbours, as in section 7.4.2.1.2.
  - For equal altitudes the sensors move to HIBLEO-2's, so that one run serves all three. The Report moves HIBLEO-2.

frequency: 23.7 GHz
criterion: rs1029-2
earth: sphere
time: {duration: 16 d, step: 200 ms}

areas:
  usa-central: {use: usa-central}

constellations:
  hibleo-2: {use: hibleo-2}

receivers:
  amsu-a: {use: amsu-a}
  amsr-e: {use: amsr-e}
  cmis: {use: cmis}

emitters:
  crosslinks:
    constellation: hibleo-2
    power: -32.8 dBW
    antenna: {pattern: f1245, gain: 36.6 dBi}
    pointing: {type: nearest, links: 4}

cases:
  own-altitudes: {}
  equal-altitudes:
    receivers.amsu-a.orbit.altitude: 780 km
    receivers.amsr-e.orbit.altitude: 780 km
    receivers.cmis.orbit.altitude: 780 km
