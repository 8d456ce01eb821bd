format: 1
title: Gateways and user terminals of 10,000 satellites into AMSU-A at 50.3 GHz
assumptions:
  - Every input is an illustration, not any operator's.
  - Three Walker shells hold the satellites.
  - 40 gateways stand evenly over the area, and 200 terminals round its cities.
  - Every 15 s each takes a satellite above 25°, and 10° or more from the geostationary arc.
  - Each puts -42 dBW into the passive band. A terminal sends for a fifth of the time.

frequency: 50.3 GHz
criterion: rs2017-0
atmosphere: sm2092
time: {duration: 8 d, step: 200 ms}
trials: 120

areas:
  europe: {use: europe}

constellations:
  broadband:
    type: shells
    shells:
      - {satellites: 4800, planes: 80, phasing: 17, altitude: 550 km, inclination: 53}
      - {satellites: 3600, planes: 60, phasing: 11, altitude: 600 km, inclination: 43}
      - {satellites: 1600, planes: 40, phasing: 7, altitude: 1100 km, inclination: 80}

receivers:
  amsu-a: {use: amsu-a}

emitters:
  gateways:
    deployment: {type: grid, area: europe, rows: 5, columns: 8}
    power: -42 dBW
    limit: res750-ngso
    antenna: {pattern: s580, gain: 55 dBi}
    pointing: {type: track, constellation: broadband, min_elevation: 25, gso_avoidance: 10, select: random, handover: 15 s}

  terminals:
    deployment: {type: population, area: europe, stations: 200}
    power: -42 dBW
    limit: res750-ngso
    activity: 0.2
    antenna: {pattern: s1428, gain: 44 dBi}
    pointing: {type: track, constellation: broadband, min_elevation: 25, gso_avoidance: 10, handover: 15 s}
