
format: 1
kind: catalogue
document: Lab
title: Ours
edition: first
type_documents: [4]
clauses:
  1:
    summary: The lights start at once.
    pl: Światła zapalają się od razu.
    limits: {reaction: {max: 200 ms}}
  2: {summary: The mast is striped., method: inspection}
  3:
    summary: The lamps are high enough.
    method: inspection
    limits: {height: {min: 2.2 m, max: 2.7 m}}
  4: {summary: There is a safety case., method: document}
  5: {summary: The head is dark., method: inspection, ask: {choices: {black: pass, white: fail}}}
