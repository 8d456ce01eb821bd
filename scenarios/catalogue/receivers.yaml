# The passive sensors of Report ITU-R SM.2092. Table, section and figure numbers are the Report's.
# The item of `bands` that holds the scenario's frequency is merged over its entry. Gains appear only there, so
# that a sensor cannot take a gain into a band where the Report does not describe it.

smos:
  title: SMOS, one element of the interferometer
  source: SM.2092 Table 3-2 and equation 69; also Tables 6-3 and 6-4
  assumptions:
    - The Report gives no inclination; 98.8° is that of its nadir sounders.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - The altitude is Table 3-2's 757 km; Table 6-3 has 760 km.
    - The Report tilts the beam 32° from nadir without saying which way; here it looks forward along the track.
    - The pattern is that of a single element, with a 9 dBi peak. Aperture synthesis is not modelled.
  orbit: {altitude: 757 km, inclination: 98.8}
  antenna: {pattern: smos}
  scan:
    type: fixed
    beams: [{off_nadir: 32, azimuth: 0}]
  bands:
    - {from: 1400 MHz, to: 1427 MHz, source: Table 3-2}

hydros:
  title: HYDROS, conical scanner
  source: SM.2092 Table 3-2; also Tables 6-3 and 6-4
  assumptions:
    - The Report gives no inclination; 98° is about sun-synchronous at this altitude.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 3-2. Sized from the gain, its beam is 3.0° wide; Table 3-2 has 2.6°.
    - The beam starts by looking forward, and turns toward the right.
  orbit: {altitude: 670 km, inclination: 98}
  antenna: {pattern: f1245}
  scan: {type: conical, off_nadir: 40, rate: 6 rpm}
  bands:
    - {from: 1400 MHz, to: 1427 MHz, source: Table 3-2, antenna: {gain: 35 dBi}}

aquarius:
  title: Aquarius, three fixed beams
  source: SM.2092 Table 3-2; also Tables 6-3 and 6-4
  assumptions:
    - The Report gives no inclination; 98° is about sun-synchronous at this altitude.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 3-3. Sized from the gain, its beam is 4.9° wide; Table 3-2 has 5.3°.
    - The gain and the angles are Table 3-2's. Tables 6-3 and 6-4 have 29.1, 28.8 and 28.5 dBi, at 25.8°, 33.8°
      and 40.3° from nadir.
    - The Report gives no azimuths. Its 340 km swath puts all three beams on one side of the track; here they look
      square to the right.
  orbit: {altitude: 657 km, inclination: 98}
  antenna: {pattern: f1245}
  scan:
    type: fixed
    beams:
      - {off_nadir: 26.5, azimuth: 90}
      - {off_nadir: 33.8, azimuth: 90}
      - {off_nadir: 39.9, azimuth: 90}
  bands:
    - {from: 1400 MHz, to: 1427 MHz, source: Table 3-2, antenna: {gain: 30.7 dBi}}

amsu-a:
  title: AMSU-A, cross-track sounder
  source: SM.2092 Tables 7-3, 8-2, 10-2 and 11-2; sections 8.1.4, 9.4.4 and 12.4.4
  assumptions:
    - The inclination is the 98.8° of Tables 7-3, 10-2 and 11-2; Table 8-2 and sections 9.4.4 and 12.4.4 have 99°.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245, which sections 9.4.4 and 12.4.4 use, also stands in for the pattern of Figs 7-8, 8-2, 10-2 and 11-2.
      Sized from the gain, its beam is 2.7° wide; the tables have 3.3°.
    - The scan is the 30 positions within ±48.33° of section 8.1.4, in every band; Table 8-2 has ±48.335° and 31.
    - The 2 s of calibration in each cycle give no samples, as in section 9.4.4.
  orbit: {altitude: 850 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: cross-track, positions: 30, max_angle: 48.33, dwell: 200 ms, period: 8 s}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-3, antenna: {gain: 36 dBi}}
    - {from: 31.3 GHz, to: 31.5 GHz, source: Table 8-2, antenna: {gain: 36 dBi}}
    - {from: 50.2 GHz, to: 50.4 GHz, source: Tables 10-2 and 11-2, antenna: {gain: 36 dBi}}
    - {from: 52.6 GHz, to: 52.8 GHz, source: Section 12.4.4, antenna: {gain: 36 dBi}}

amsr-e:
  title: AMSR-E, conical scanner
  source: SM.2092 Table 7-2 and section 7.1.4.1
  assumptions:
    - The Report gives no inclination; 98.8° is that of its nadir sounders.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 7-3. Sized from the gain, its beam is 0.67° wide; Table 7-2 has 0.9°.
    - The angle from nadir gives Table 7-2's incidence of 55° on a spherical Earth.
    - The Report gives only 20 to 40 rpm. 31 rpm is near the middle; at 30, a 200 ms step would see just ten azimuths.
    - The beam starts by looking forward, turns toward the right, and measures all the way round.
  orbit: {altitude: 705 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: conical, off_nadir: 47.53, rate: 31 rpm}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-2, antenna: {gain: 48 dBi}}

amsr:
  title: AMSR, conical scanner
  source: SM.2092 Table 7-2 and section 7.1.4.1
  assumptions:
    - Table 7-2's altitude of 52 km is a misprint, since its 10 km pixel and 0.5° beam need a range of over 1,100 km.
      The altitude here is 800 km.
    - The Report gives no inclination; 98.8° is that of its nadir sounders.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 7-4. Sized from the gain, its beam is 0.67° wide; Table 7-2 has 0.5°.
    - The angle from nadir gives Table 7-2's incidence of 55° on a spherical Earth.
    - The Report gives only 20 to 40 rpm. 31 rpm is near the middle; at 30, a 200 ms step would see just ten azimuths.
    - The beam starts by looking forward, turns toward the right, and measures all the way round.
  orbit: {altitude: 800 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: conical, off_nadir: 46.71, rate: 31 rpm}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-2, antenna: {gain: 48 dBi}}

cmis:
  title: CMIS, conical scanner
  source: SM.2092 Table 7-2 and section 7.1.4.1
  assumptions:
    - The Report gives no inclination; 98.8° is that of its nadir sounders.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 7-5. Sized from the gain, its beam is 0.42° wide; Table 7-2 has 0.7°.
    - The angle from nadir gives Table 7-2's incidence of 53.6° on a spherical Earth.
    - The Report gives only 20 to 40 rpm. 31 rpm is near the middle; at 30, a 200 ms step would see just ten azimuths.
    - The beam starts by looking forward, turns toward the right, and measures all the way round.
  orbit: {altitude: 828 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: conical, off_nadir: 45.43, rate: 31 rpm}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-2, antenna: {gain: 52 dBi}}

megha-tropic:
  title: MEGHA-TROPIC, conical scanner
  source: SM.2092 Table 7-2 and section 7.1.4.1
  assumptions:
    - The Report gives no inclination; 98.8° is that of its nadir sounders. The real mission is a tropical one,
      inclined about 20° (unconfirmed), so set orbit.inclination to study it.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - F.1245 stands in for the pattern of Fig. 7-2. Sized from the gain, its beam is 1.7° wide; Table 7-2 has 1.8°.
    - The angle from nadir gives Table 7-2's incidence of 52.3° on a spherical Earth.
    - The Report gives only 20 to 40 rpm. 31 rpm is near the middle; at 30, a 200 ms step would see just ten azimuths.
    - The beam starts by looking forward, turns toward the right, and measures all the way round.
  orbit: {altitude: 817 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: conical, off_nadir: 44.54, rate: 31 rpm}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-2, antenna: {gain: 40 dBi}}

push-broom:
  title: Push-broom sounder, 93 single beams
  source: SM.2092 Tables 7-3, 8-2, 10-2 and 11-2; sections 8.4.2 and 12.1.4
  assumptions:
    - The inclination is the 98.8° of Tables 7-3, 10-2 and 11-2; Table 8-2 has 98°.
    - The orbit is circular, and the node and the mean anomaly start at 0.
    - There are 93 beams, as simulated in section 8.4.2; Table 8-2 has 101, and the text about 90.
    - Each beam follows F.1245, as the Report says. Sized from the gain, it is 0.95° wide; the tables have 1.1°.
    - Each beam gives its own samples. Most of the Report's studies use the fan's envelope; set scan.composite for that.
    - Section 12.1.4 does not name its 52.6 GHz sensor, but gives it this one's gain, altitude and pixel.
    - The cold-sky calibration antenna is left out.
  orbit: {altitude: 850 km, inclination: 98.8}
  antenna: {pattern: f1245}
  scan: {type: push-broom, beams: 93, max_angle: 50}
  bands:
    - {from: 23.6 GHz, to: 24 GHz, source: Table 7-3, antenna: {gain: 45 dBi}}
    - {from: 31.3 GHz, to: 31.5 GHz, source: Table 8-2, antenna: {gain: 45 dBi}}
    - {from: 50.2 GHz, to: 50.4 GHz, source: Tables 10-2 and 11-2, antenna: {gain: 45 dBi}}
    - {from: 52.6 GHz, to: 52.8 GHz, source: Section 12.1.4, antenna: {gain: 45 dBi}}
