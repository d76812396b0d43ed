format: 1
kind: catalogue
document: Lab
title: A sample
edition: "1"
clauses:
  1:
    summary: The magnet is tuned.
    limits: {resonance: {min: 1000 Hz, max: 1007 Hz}}
