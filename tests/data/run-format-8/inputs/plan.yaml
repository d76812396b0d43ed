format: 1
kind: plan
name: own
tests: [test_old.py]
