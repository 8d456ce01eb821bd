format: 1
title: 2,168 licensed assignments at 67 sites into HYDROS and Aquarius (SM.2092 section 4.3.2.3)
assumptions:
  - The Report does not list the sites. Here they are near cities, drawn in proportion to their people.
  - The sites share the assignments equally, so each radiates 15.1 dB more than one assignment, or 12.1 dB with half
    of them on.
  - The licensed powers are not listed. Every assignment has the Report's mean, −15 dBW in the passive band.
  - Both sensors take HYDROS's step; the Report's step for Aquarius is 1 s.

frequency: 1413.5 MHz
criterion: rs1029-2
earth: sphere
atmosphere: sm2092
time: {duration: 3 d, step: 72 ms}

areas:
  usa: {use: usa}

receivers:
  hydros: {use: hydros}
  aquarius: {use: aquarius}

emitters:
  sites:
    deployment: {type: population, area: usa, stations: 67, countries: [US]}
    power: 0.1 dBW
    antenna: {pattern: isotropic}

cases:
  licensed: {}
  licensed-half: {emitters.sites.power: -2.9 dBW}
  # Each assignment at −28.9 dBW, the limit proposed for radars.
  radar-limit: {emitters.sites.power: -13.8 dBW}
  radar-limit-half: {emitters.sites.power: -16.8 dBW}
  # Each assignment at −45 dBW.
  uniform: {emitters.sites.power: -29.9 dBW}
  uniform-half: {emitters.sites.power: -32.9 dBW}
