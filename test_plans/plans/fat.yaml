format: 1
kind: plan
name: fat
description: Factory acceptance in one shift, with every route, lamp and drive; no endurance or slow trains
covers: [Ie-119, DzU-2015-1744, SSP-2oo2, TS-1-2018-Z]  # those that are for the crossing
formal: true
decision_rule: four_way
tests: [ie-119, dzu-2015-1744, ssp-2oo2, ts-1-2018-z]
