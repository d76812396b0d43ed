format: 1
kind: plan
name: flasher
description: The acceptance of a lamp flasher.
tests: [../requirements]
covers: [FL-1]
catalogues: [../requirements/clauses.yaml]
