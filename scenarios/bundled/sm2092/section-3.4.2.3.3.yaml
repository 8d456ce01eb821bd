format: 1
title: A network of 120 radars into HYDROS and Aquarius (SM.2092 section 3.4.2.3.3)
assumptions:
  - The Report's database is not public, and it gives no count. Here 20 radars of each type in Table 3-13 stand
    within 100 km of cities in the United States, Canada and Puerto Rico.
  - The Report gives no emission bandwidths, so its rejection for each channel cannot be worked out. Each radar
    puts its mean power less 60 dB, the spurious limit of Appendix 3, into the passive band, hopping or not.
  - The antennas follow F.1245, as Table 3-13 says, though the text also speaks of cosecant-squared beams.
    They point 2° up, about half their beam's height.
  - The Report simulates single passes over the west and the east. Half a day gives about one over each area.

frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 12 h, step: 10 ms}

areas:
  west: {use: usa-west}
  east: {use: usa-east}

receivers:
  hydros: {use: hydros}
  aquarius: {use: aquarius}

emitters:
  radar-a:
    deployment: &network {type: population, stations: 20, radius: 100 km, countries: [US, CA, PR]}
    power: 36.021 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 39.1 dBi}
    pointing: {type: rotating, rate: 30 deg/s, elevation: 2, random_phase: true}
  radar-b:
    deployment: *network
    power: 34.914 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 34 dBi}
    pointing: {type: rotating, rate: 36 deg/s, elevation: 2, random_phase: true}
  radar-c:
    deployment: *network
    power: 35.19 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 33.5 dBi}
    pointing: {type: rotating, rate: 30 deg/s, elevation: 2, random_phase: true}
  radar-d:
    deployment: *network
    power: 33.6 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 35 dBi}
    pointing: {type: rotating, rate: 30 deg/s, elevation: 2, random_phase: true}
  radar-e:
    deployment: *network
    power: 30 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 34 dBi}
    pointing: {type: rotating, rate: 30 deg/s, elevation: 2, random_phase: true}
  radar-f:
    deployment: *network
    power: 26.232 dBW
    loss: 60 dB
    antenna: {pattern: f1245, gain: 30.9 dBi}
    pointing: {type: rotating, rate: 60 deg/s, elevation: 2, random_phase: true}
