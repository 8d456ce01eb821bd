document: SM.2092
scenarios:
  sm2092/table-5-2:
    values:
      - {item: Table 5-2, what: 'HYDROS, COMPASS-H', receiver: hydros, group: compass-h, published: -112.0}
      - item: Table 5-2
        what: HYDROS, Walker
        receiver: hydros
        group: walker
        published: -111.2
        note: >-
          The Report gives no planes or phasing. The assumed 16/4/1 is above 5° for only 44 % of the time, and the
          level rests on a few main-beam hits: 16 planes raise it by about 3 dB. The first trial alone, with every
          orbit as written, is within 3 dB.
      - {item: Table 5-2, what: 'HYDROS, both', receiver: hydros, published: -108.8}
      - item: Table 5-2
        what: Aquarius, COMPASS-H
        receiver: aquarius
        group: compass-h
        published: -116.2
        note: >-
          Near the 3 dB edge. A few main-beam hits set the level, so single runs span over 9 dB.
      - item: Table 5-2
        what: Aquarius, Walker
        receiver: aquarius
        group: walker
        published: -115.5
        note: >-
          The Report gives no planes or phasing. The assumed 16/4/1 is above 5° for only 44 % of the time, and the
          level rests on a few main-beam hits: 16 planes raise it by about 3 dB. The first trial alone, with every
          orbit as written, is within 3 dB.
      - {item: Table 5-2, what: 'Aquarius, both', receiver: aquarius, published: -113.0}
    figures:
      - {item: Figure 5-4, kind: map}
      - {item: Figure 5-5, receivers: [hydros]}
      - {item: Figure 5-6, receivers: [aquarius]}
