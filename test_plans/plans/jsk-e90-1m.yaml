format: 1
kind: plan
name: jsk-e90-1m
description: The monthly inspection LEXIS_1M, and that of the axle counters
covers: [JSK-E90/30.2, JSK-E90/30.3, JSK-E90/31.2]
tests: [jsk-e90/test_1m.py]
