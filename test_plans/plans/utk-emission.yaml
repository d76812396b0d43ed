format: 1
kind: plan
name: utk-emission
description: The operator's captures against the tables of UTK S-02; choose them with --clause
tests: [utk-s-02/test_emission.py]
