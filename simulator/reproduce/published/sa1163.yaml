document: SA.1163
scenarios:
  sa1163/table-2:
    values:
      - {item: Table 2, what: "0.1 %, Eb/N0", case: short-term, figure: eb_n0_db, published: 4.8}
      - {item: Table 2, what: "0.1 %, margin", case: short-term, figure: link_margin_db, published: -5.0}
      - {item: Table 2, what: "0.1 %, permitted interference", case: short-term, figure: limit_dbw, published: -174.7}
      - {item: Table 2, what: "20 %, Eb/N0", case: long-term, figure: eb_n0_db, published: 10.8}
      - {item: Table 2, what: "20 %, margin", case: long-term, figure: link_margin_db, published: 1.0}
      - {item: Table 2, what: "20 %, permitted interference", case: long-term, figure: limit_dbw, published: -178.6}
  sa1163/table-3:
    values:
      - {item: Table 3, what: "0.1 %, received power", case: short-term, figure: link_carrier_dbw, published: -161.4}
      - {item: Table 3, what: "0.1 %, Eb/N0", case: short-term, figure: eb_n0_db, published: 21.2}
      - {item: Table 3, what: "0.1 %, margin", case: short-term, figure: link_margin_db, published: 12.8}
      - {item: Table 3, what: "0.1 %, permitted interference", case: short-term, figure: limit_dbw, published: -168.8}
      - {item: Table 3, what: "20 %, received power", case: long-term, figure: link_carrier_dbw, published: -160.4}
      - {item: Table 3, what: "20 %, Eb/N0", case: long-term, figure: eb_n0_db, published: 22.2}
      - {item: Table 3, what: "20 %, margin", case: long-term, figure: link_margin_db, published: 13.8}
      - {item: Table 3, what: "20 %, permitted interference", case: long-term, figure: limit_dbw, published: -174.6}
  sa1163/table-4:
    values:
      - {item: Table 4, what: "0.1 %, received power", case: short-term, figure: link_carrier_dbw, published: -165.9}
      - {item: Table 4, what: "0.1 %, Eb/N0", case: short-term, figure: eb_n0_db, published: 11.4}
      - {item: Table 4, what: "0.1 %, margin", case: short-term, figure: link_margin_db, published: 1.6}
      - {item: Table 4, what: "0.1 %, permitted interference", case: short-term, figure: limit_dbw, published: -178.2}
      - {item: Table 4, what: "20 %, received power", case: long-term, figure: link_carrier_dbw, published: -164.9}
      - {item: Table 4, what: "20 %, Eb/N0", case: long-term, figure: eb_n0_db, published: 12.4}
      - {item: Table 4, what: "20 %, margin", case: long-term, figure: link_margin_db, published: 2.6}
      - {item: Table 4, what: "20 %, permitted interference", case: long-term, figure: limit_dbw, published: -180.5}
