format: 1
kind: plan
name: jsk-e90-60m
description: The five-yearly inspection LEXIS_60M, with the shorter ones, and that of the axle counters
covers: [JSK-E90/30.2, JSK-E90/30.3, JSK-E90/30.6, JSK-E90/31.2, JSK-E90/31.3, JSK-E90/31.4, JSK-E90/31.6, JSK-E90/31.8]
tests: [jsk-e90/test_1m.py, jsk-e90/test_3m.py, jsk-e90/test_12m.py, jsk-e90/test_60m.py]
