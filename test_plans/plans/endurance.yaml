format: 1
kind: plan
name: endurance
description: Mixed trains, each cycle judged as it ends
unattended: true
endurance: {cycles: 35000, clause: Ie-119/10.2}
tests: [endurance]
