document: SM.2092
scenarios:
  sm2092/table-11-6:
    trials: 20
    values:
      - {item: Table 11-6, what: 'Model 1, uplink 1, 30 %', percent: 30, published: -199,
         note: "The Report seems to have counted samples well outside its area. Over 30 million km², roughly
           wherever the stations are in sight, this is −197.6."}
      - {item: Table 11-6, what: 'Model 1, uplink 1, 1 %', percent: 1, published: -148,
         note: "The published value lies between this and the −156.5 counted over 30 million km², which fits the
           table's larger percentages. The rest of the gap has no known cause."}
      - {item: Table 11-6, what: 'Model 1, uplink 1, 0.1 %', percent: 0.1, published: -138}
      - {item: Table 11-6, what: 'Model 1, uplink 1, 0.01 %', published: -136}
      - {item: Table 11-6, what: 'Model 1, uplink 1, 0.0004 %', percent: 0.0004, published: -135}
    figures:
      - {item: Figure 11-4}

  sm2092/table-11-7:
    trials: 20
    values:
      - {item: Table 11-7, what: 'Model 1, uplink 2, 40 %', percent: 40, published: -204,
         note: "The Report seems to have counted samples well outside its area. Over 30 million km², roughly
           wherever the stations are in sight, this is −205.0."}
      - {item: Table 11-7, what: 'Model 1, uplink 2, 4 %', percent: 4, published: -179,
         note: "The Report seems to have counted samples well outside its area. Over 30 million km², roughly
           wherever the stations are in sight, this is −176.6."}
      - {item: Table 11-7, what: 'Model 1, uplink 2, 1 %', percent: 1, published: -149,
         note: "The published value lies between this and the −158.3 counted over 30 million km², which fits the
           table's larger percentages. The rest of the gap has no known cause."}
      - {item: Table 11-7, what: 'Model 1, uplink 2, 0.1 %', percent: 0.1, published: -140}
      - {item: Table 11-7, what: 'Model 1, uplink 2, 0.01 %', published: -138}
    figures:
      - {item: Figure 11-5}

  sm2092/table-11-8:
    trials: 20
    values:
      - {item: Table 11-8, what: 'Model 2, 46 %', percent: 46, published: -201,
         note: "The Report seems to have counted samples well outside its area. Over 30 million km², roughly
           wherever the stations are in sight, this is −198.6."}
      - {item: Table 11-8, what: 'Model 2, 1 %', percent: 1, published: -143,
         note: "The published value lies between this and the −151.5 counted over 30 million km², which fits the
           table's larger percentages. The rest of the gap has no known cause."}
      - {item: Table 11-8, what: 'Model 2, 0.1 %', percent: 0.1, published: -135}
      - {item: Table 11-8, what: 'Model 2, 0.01 %', published: -133}
      - {item: Table 11-8, what: 'Model 2, 0.0001 %', percent: 0.0001, published: -129,
         note: "One sample in a million is a run's worst. It fits a flight through a station's main beam, south of
           the area: counted over 30 million km², three runs pool to −128.5."}
    figures:
      - {item: Figure 11-6}

  # Tables 11-10 to 11-12 restate Tables 10-12 to 10-14, and are counted there. The deployments, sensor and band are the
  # same, and the printed values agree to 2 dB (Table 11-12's to 0.4 dB) where independent runs spread over up to 20.
  sm2092/table-11-10-asia:
    trials: 100
    figures:
      - {item: Figure 11-7, kind: map, cases: [high]}
      - {item: Figure 11-9}

  sm2092/table-11-10-europe:
    trials: 100
    figures:
      - {item: Figure 11-8, kind: map, cases: [high]}
      - {item: Figure 11-10}

  sm2092/table-11-12:
    trials: 60
    figures:
      - {item: Figure 11-11a, cases: [high-reuse2-16sats, high-reuse2-8sats, high-reuse2-4sats, high-reuse2-2sats]}
      - {item: Figure 11-11b, cases: [medium-reuse2-16sats, medium-reuse2-8sats, medium-reuse2-4sats, medium-reuse2-2sats]}
      - {item: Figure 11-11c, cases: [low-reuse2-16sats, low-reuse2-8sats, low-reuse2-4sats, low-reuse2-2sats]}
      - {item: Figure 11-12a, cases: [high-reuse4-16sats, high-reuse4-8sats, high-reuse4-4sats, high-reuse4-2sats]}
      - {item: Figure 11-12b, cases: [medium-reuse4-16sats, medium-reuse4-8sats, medium-reuse4-4sats, medium-reuse4-2sats]}
      - {item: Figure 11-12c, cases: [low-reuse4-16sats, low-reuse4-8sats, low-reuse4-4sats, low-reuse4-2sats]}
