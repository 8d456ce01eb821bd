document: Report 1042
scenarios:
  report1042/table-1:
    values:
      - item: Table I
        what: "Demodulator: level for pulses that fill their period, by way of the error rate"
        figure: demodulator_level_dbm
        published: -148.6
        note: >-
          The Report works no example. This is its constant for fast pulses, which the rule for slow ones must
          meet. It is also the evidence for reading the lost Figure 3 as coherent PSK and two damaged constants
          as 1.3e-4 and 2e-5, so it shows consistency and is no independent check.
