document: SM.2092
scenarios: {}
