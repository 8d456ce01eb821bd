format: 1
title: IMT at 26 GHz into a conical scanner at 23.8 GHz
assumptions:
  - Every input is an illustration, not any operator's or administration's.
  - 20,000 base stations and 60,000 terminals stand round Europe's cities, in proportion to their people.
  - Each radiates Resolution 750's first limit in total, with a network load of 20 % and TDD shares of 80 and 20 %.
  - The panels (8 by 8 and 4 by 4, of 5 dBi elements) are the usual ones of sharing studies, and unconfirmed.
  - Cells reach 100 m. Base stations are 6 m up and tilted down 10°; terminals are 1.5 m up and held at any angle.
  - One terminal in twenty is in a traditional building. A terminal loses 4 dB to its user's body.
  - The sensor loses 3 dB to polarisation.
  - IMT has half of the criterion's level. The rest is left to the services below the band.

frequency: 23.8 GHz
criterion: rs2017-0
atmosphere: sm2092
time: {duration: 2 d, step: 200 ms}
trials: 24

areas:
  europe: {use: europe}

receivers:
  amsr-e: {use: amsr-e, loss: 3 dB}

emitters:
  base-stations:
    deployment: {type: population, area: europe, stations: 20000, radius: 10 km}
    power: -33 dBW
    limit: res750-imt-base
    activity: 0.2
    duty_cycle: 0.8
    clutter: p2108
    antenna: {pattern: m2101, gain: 5 dBi, azimuth_width: 65, elevation_width: 65, front_to_back: 30 dB, rows: 8, columns: 8}
    pointing: {type: users, elevation: -10, min_distance: 5 m, max_distance: 100 m, drop: 4.5 m}
    draw: {azimuth: {uniform: [0, 360]}}

  terminals: &terminals
    deployment: {type: population, area: europe, stations: 57000, radius: 10 km}
    power: -29 dBW
    limit: res750-imt-mobile
    activity: 0.2
    duty_cycle: 0.2
    loss: 4 dB
    clutter: p2108
    antenna: {pattern: m2101, gain: 5 dBi, azimuth_width: 90, elevation_width: 90, front_to_back: 25 dB, rows: 4, columns: 4}
    pointing: {type: users, min_distance: 5 m, max_distance: 100 m, drop: -4.5 m}
    draw: {azimuth: {uniform: [0, 360]}, elevation: {uniform: [-89, 89]}}

  indoor-terminals:
    <<: *terminals
    deployment: {type: population, area: europe, stations: 3000, radius: 10 km}
    building: traditional

services:
  imt: {groups: [base-stations, terminals, indoor-terminals], share: 50 %}
