format: 1
kind: catalogue
document: Lab
title: Ours
edition: first
clauses:
  1: {summary: The lights start at once., limits: {reaction: {max: 200 ms}}}
  2: {summary: A warning raises no fault.}
