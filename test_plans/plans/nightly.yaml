format: 1
kind: plan
name: nightly
description: The tests of fat with other scenes each time, unattended and within one night
covers: [Ie-119, DzU-2015-1744, SSP-2oo2, TS-1-2018-Z]  # those that are for the crossing
scenes: drawn
unattended: true
budget: 8 h
tests: [ie-119, dzu-2015-1744, ssp-2oo2, ts-1-2018-z]
