format: 1
title: HIBLEO-2's crosslinks, co-frequency, into a push-broom sounder at 23.7 GHz (SM.2092 Table 7-10)
assumptions:
  - The Report gives no area or duration; these are those of its other HIBLEO-2 study.
  - The step is printed as "0,5 2 s"; here it is 0.5 s.
  - F.1245 stands in for the crosslink pattern of Fig. 7-10.
  - Each of a satellite's four links carries one whole channel of 3 dBW.

frequency: 23.7 GHz
criterion: rs1029-2
earth: sphere
time: {duration: 16 d, step: 500 ms}

areas:
  usa-central: {use: usa-central}

constellations:
  hibleo-2: {use: hibleo-2}

receivers:
  push-broom: {use: push-broom, scan: {composite: true}}

emitters:
  crosslinks:
    constellation: hibleo-2
    power: 3 dBW
    antenna: {pattern: f1245, gain: 36.6 dBi}
    pointing: {type: nearest, links: 4}
