format: 1
title: 48 stations tracking a 66-satellite constellation, into HYDROS
frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 16 d, step: 200 ms}
areas:
  asia: {use: east-asia}
constellations:
  leo: {use: hibleo-2}
receivers:
  hydros: {use: hydros}
emitters:
  stations:
    deployment: {type: grid, area: asia, rows: 6, columns: 8}
    power: 21.6 dBW
    antenna: {pattern: f1245, gain: 41 dBi}
    pointing: {type: track, constellation: leo, min_elevation: 5}
