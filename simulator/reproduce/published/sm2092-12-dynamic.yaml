document: SM.2092
scenarios:
  sm2092/section-12.4.4:
    trials: 8
    values:
      - {item: Figure 12-6, what: "East, 5 MHz", case: 5-mhz, area: east, relation: under, published: -163}
      - {item: Figure 12-6, what: "East, 50 MHz", case: 50-mhz, area: east, relation: under, published: -163}
      - item: Figure 12-6
        what: "East, Resolution 738"
        case: resolution-738
        area: east
        relation: under
        published: -163
      - {item: Figure 12-7, what: "Central, 5 MHz", case: 5-mhz, area: central, relation: under, published: -163}
      - {item: Figure 12-7, what: "Central, 50 MHz", case: 50-mhz, area: central, relation: under, published: -163}
      - item: Figure 12-7
        what: "Central, Resolution 738"
        case: resolution-738
        area: central
        relation: under
        published: -163
      - {item: Figure 12-8, what: "West, 5 MHz", case: 5-mhz, area: west, relation: under, published: -163}
      - {item: Figure 12-8, what: "West, 50 MHz", case: 50-mhz, area: west, relation: under, published: -163}
      - item: Figure 12-8
        what: "West, Resolution 738"
        case: resolution-738
        area: west
        relation: under
        published: -163
    figures:
      - {item: Figure 12-5, kind: map, cases: [5-mhz]}
      - {item: Figure 12-6, areas: [east]}
      - {item: Figure 12-7, areas: [central]}
      - {item: Figure 12-8, areas: [west]}
