format: 1
kind: plan
name: jsk-e90
description: Every inspection of JSK-E90, with axle counting and the station link
covers: [JSK-E90]
tests: [jsk-e90]
