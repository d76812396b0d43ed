format: 1
kind: plan
name: old
tests: [test_old.py]
catalogues: [clauses.yaml]
covers: [Lab]
