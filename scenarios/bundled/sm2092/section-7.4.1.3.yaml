format: 1
title: DRTS into a push-broom sounder's cold-sky antenna at 23.7 GHz (SM.2092 section 7.4.1.3)
assumptions:
  - DRTS always sends the sensor Table 7-9's whole unwanted e.i.r.p., as the Report's test by angle alone implies.
  - The cold-sky antenna follows F.1245, which gives Table 7-9's gain at 4.91° to within 0.1 dB.
  - The Report does not say to which side of the track the antenna looks; here it is the right.

frequency: 23.7 GHz
criterion: rs1029-2
earth: sphere
time: {duration: 9 d, step: 2 s}

constellations:
  drts: {use: drts}

receivers:
  cold-sky:
    orbit: {altitude: 850 km, inclination: 98.8}
    antenna: {pattern: f1245, gain: 35 dBi}
    scan: {type: fixed, beams: [{off_nadir: 83, azimuth: 90}]}

emitters:
  forward-link:
    constellation: drts
    power: 31.4 dBW
    antenna: {pattern: isotropic}
