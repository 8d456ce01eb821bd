document: SM.2092
scenarios:
  sm2092/table-10-12-asia:
    values:
      - {item: Table 10-12, what: "Asia, 4.5 m", published: -143}
