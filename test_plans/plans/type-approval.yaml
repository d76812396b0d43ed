format: 1
kind: plan
name: type-approval
description: Every test, on every track and direction, with the whole backup time
covers: [Ie-119, DzU-2015-1744, SSP-2oo2, TS-1-2018-Z]  # those that are for the crossing
thorough: true
formal: true
decision_rule: four_way
tests: [ie-119, dzu-2015-1744, ssp-2oo2, ts-1-2018-z]
