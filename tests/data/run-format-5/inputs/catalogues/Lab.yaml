format: 1
kind: catalogue
document: Lab
title: Ours
edition: first
declared:
  reaction_time: {max: 1 s, reason: A road user must be warned at once.}
clauses:
  1:
    summary: The lights start at once, and are red.
    method: test
    limits: {reaction: {max: declared.reaction_time}}
    demands:
      red: {summary: They are red., method: inspection}
  2: {summary: A sound unit reports no fault.}
  3: {summary: It may have a roof., obligation: permitted, method: inspection}
