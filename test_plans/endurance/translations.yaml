# The phrases of the endurance tests. The translations are model-written.
format: 1
kind: translations
phrases:
  "Train cycle": {pl: "Cykl z przejazdem pociągu", cs: "Cyklus s jízdou vlaku"}
  "Desk cycle": {pl: "Cykl sterowany z pulpitu", cs: "Cyklus ovládaný z pultu"}
  "Foot crossing cycle": {pl: "Cykl przejścia dla pieszych", cs: "Cyklus přechodu kolejí"}
