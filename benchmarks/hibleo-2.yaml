format: 1
title: HIBLEO-2's crosslinks into AMSR-E
frequency: 23.8 GHz
criterion: rs1029-2
earth: sphere
time: {duration: 16 d, step: 200 ms}
areas:
  central: {use: usa-central}
constellations:
  hibleo: {use: hibleo-2}
receivers:
  amsr-e: {use: amsr-e}
emitters:
  crosslinks:
    constellation: hibleo
    power: -32.8 dBW
    antenna: {pattern: f1245, gain: 36.6 dBi}
    pointing: {type: nearest, links: 4}
