
format: 1
kind: plan
name: own
tests: [test_lab.py]
catalogues: [clauses.yaml]
covers: [Lab]
