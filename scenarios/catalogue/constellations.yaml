# The satellite systems of Report ITU-R SM.2092, and the example of Recommendation ITU-R M.1831-1.

hibleo-2:
  title: HIBLEO-2, 66 satellites in six near-polar planes
  source: SM.2092 Tables 7-5 and 7-6
  assumptions:
    - The copy of Table 7-6 consulted gives nodes for planes 1 to 3 only. Planes 4 to 6 continue their 31.6° spacing.
  type: elements
  satellites:
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 100.7752}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 68.048}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 35.3207}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 2.5934}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 329.8661}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 297.1389}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 264.4116}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 231.6843}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 198.9571}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 166.2298}
    - {altitude: 780 km, inclination: 86.5, raan: 0, mean_anomaly: 133.5025}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 83.1116}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 50.3844}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 17.6571}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 344.9298}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 312.2025}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 279.4753}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 246.748}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 214.0207}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 181.2935}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 148.5662}
    - {altitude: 780 km, inclination: 86.5, raan: 31.6, mean_anomaly: 115.8389}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 98.1752}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 65.448}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 32.7207}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 359.9934}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 327.2661}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 294.5389}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 261.8116}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 229.0843}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 196.3571}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 163.6298}
    - {altitude: 780 km, inclination: 86.5, raan: 63.2, mean_anomaly: 130.9025}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 80.5116}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 47.7844}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 15.0571}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 342.3298}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 309.6025}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 276.8753}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 244.148}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 211.4207}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 178.6935}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 145.9662}
    - {altitude: 780 km, inclination: 86.5, raan: 94.8, mean_anomaly: 113.2389}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 95.5752}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 62.848}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 30.1207}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 357.3934}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 324.6661}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 291.9389}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 259.2116}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 226.4843}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 193.7571}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 161.0298}
    - {altitude: 780 km, inclination: 86.5, raan: 126.4, mean_anomaly: 128.3025}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 77.9116}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 45.1844}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 12.4571}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 339.7298}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 307.0025}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 274.2753}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 241.548}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 208.8207}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 176.0935}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 143.3662}
    - {altitude: 780 km, inclination: 86.5, raan: 158, mean_anomaly: 110.6389}

uscsid-p:
  title: USCSID-P, eight satellites in highly elliptical orbits
  source: SM.2092 Table 8-8
  assumptions:
    - The satellites start at the table's mean anomalies. Its true anomalies, which have no signs, agree in magnitude.
  type: elements
  satellites:
    - &uscsid-p
      {semi_major_axis: 26578.17 km, eccentricity: 0.72, inclination: 63, arg_perigee: 270, raan: 45, mean_anomaly: 0}
    - {<<: *uscsid-p, raan: 90, mean_anomaly: 135}
    - {<<: *uscsid-p, raan: 135, mean_anomaly: 90}
    - {<<: *uscsid-p, raan: 180, mean_anomaly: 225}
    - {<<: *uscsid-p, raan: 225, mean_anomaly: 180}
    - {<<: *uscsid-p, raan: 270, mean_anomaly: 315}
    - {<<: *uscsid-p, raan: 315, mean_anomaly: 270}
    - {<<: *uscsid-p, raan: 360, mean_anomaly: 45}

uscsid:
  title: USCSID, six geostationary satellites
  source: SM.2092 section 8.4.2
  assumptions:
    - These are the longitudes of the study with USCSID-P. That of Table 8-10 puts six satellites of the same type
      at 75°, 80°, 95°, 100°, 110° and 118° W.
  type: geo
  longitudes: [-10, -13, -24, -30, -141, -144]

compass-h:
  title: COMPASS-H, nine inclined satellites near the geosynchronous altitude
  source: SM.2092 Table 5-1 and section 5.2.5
  assumptions:
    - The Report spaces the satellites 40° apart in longitude, but states no planes or phasing. Figure 5-2 numbers
      them 111 to 191, read as nine planes of one, and its labels run in the order of latitude that phasing 1 gives.
    - So they are a circular Walker delta 9/9/1, whose first node and mean anomaly start at 0. It is the centres of
      their ground tracks that are 40° apart.
  type: walker
  satellites: 9
  planes: 9
  phasing: 1
  altitude: 36000 km
  inclination: 50

walker-16:
  title: A Walker constellation of 16 satellites in low orbit
  source: SM.2092 Table 5-1 and section 5.2.5
  assumptions:
    - The Report's text gives no planes or phasing. Here they are a circular Walker delta 16/4/1, whose first node
      and mean anomaly start at 0.
  type: walker
  satellites: 16
  planes: 4
  phasing: 1
  altitude: 750 km
  inclination: 50

meosat-x:
  title: MEOSAT-X, four planes of eight satellites in medium orbit
  source: SM.2092 Table 10-5
  assumptions:
    - Table 10-5 has four planes of eight, as here. The chapter's summary speaks of eight satellites.
    - The Report gives no nodes or phasing. Here they are a Walker delta 32/4/1, whose first node and mean anomaly
      start at 0.
  type: walker
  satellites: 32
  planes: 4
  phasing: 1
  altitude: 10352 km
  inclination: 50

tdrss:
  title: TDRSS, two geostationary relays
  source: SM.2092 sections 7.2.4.2 and 7.4.2.2
  assumptions:
    - The satellites are held exactly on station.
  type: geo
  longitudes: [-174, -41]

drts:
  title: DRTS, one geostationary relay
  source: SM.2092 Tables 7-8 and 8-5
  assumptions:
    - The satellite is held exactly on station.
  type: geo
  longitudes: [90.75]

iss:
  title: The International Space Station, as a user of the relays
  source: SM.2092 Figure 7-11 and section 7.4.2.2
  assumptions:
    - The Report gives only the altitude and the inclination. The orbit is circular, and the node and the mean
      anomaly start at 0.
  type: elements
  satellites:
    - {altitude: 400 km, inclination: 51.6}

m1831:
  title: The example navigation constellation of M.1831, 27 satellites in six planes
  source: M.1831-1 Table 1
  assumptions:
    - The Recommendation propagates by M.1642; here the orbits drift under J2. It gives no epoch, so without
      `time.start` the right ascensions are longitudes at t = 0.
  type: elements
  satellites:
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 58.21285, mean_anomaly: 6.33}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 58.21285, mean_anomaly: 134.62}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 58.21285, mean_anomaly: 234.13}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 58.21285, mean_anomaly: 269.42}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 118.21285, mean_anomaly: 30.39}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 118.21285, mean_anomaly: 61.53}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 118.21285, mean_anomaly: 152.22}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 118.21285, mean_anomaly: 176.92}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 118.21285, mean_anomaly: 289.68}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 178.21285, mean_anomaly: 90.83}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 178.21285, mean_anomaly: 197.11}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 178.21285, mean_anomaly: 227.99}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 178.21285, mean_anomaly: 322.09}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 238.21285, mean_anomaly: 0.00}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 238.21285, mean_anomaly: 28.67}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 238.21285, mean_anomaly: 131.04}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 238.21285, mean_anomaly: 228.26}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 238.21285, mean_anomaly: 255.7}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 298.21285, mean_anomaly: 56.33}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 298.21285, mean_anomaly: 165.07}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 298.21285, mean_anomaly: 267.07}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 298.21285, mean_anomaly: 293.95}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 358.21285, mean_anomaly: 68.43}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 358.21285, mean_anomaly: 99.32}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 358.21285, mean_anomaly: 201.63}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 358.21285, mean_anomaly: 320.60}
    - {semi_major_axis: 26559.8 km, inclination: 55, raan: 358.21285, mean_anomaly: 349.16}
